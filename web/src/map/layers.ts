import { type GeoContext, geoIdentity, geoPath } from "d3-geo";
import { color } from "../kit";
import type { Line, Scene, SiteMark } from "./scene";
import type { Pen, Surface } from "./surface";
import type { View } from "./view";
import { type Land, overlaps, type Point, type World } from "./world";

export const sea = "#e3eff5";

export function drawLand(draw: Surface, world: World, land: Land, view: View): void {
  const { box } = view;
  const inSight = world.land(land).filter((polygon) => overlaps(polygon.box, box));
  const frame = geoIdentity()
    .scale(view.scale)
    .translate(view.pixel([0, 0]))
    .clipExtent([
      [-4, -4],
      [view.width + 4, view.height + 4],
    ]);
  draw({ fill: "#f8f5ec", stroke: "#9fadab", width: 0.75 }, inSight, (pen, { rings }) =>
    geoPath(frame, pen as GeoContext)({ type: "Polygon", coordinates: rings }),
  );
}

export function drawPlan(draw: Surface, scene: Scene, view: View): void {
  // The more lines there are, the fainter each is, until zooming spreads them out.
  const crowd = Math.max(1, scene.lines.length / 120 / view.zoom);
  const inks = {
    link: { width: 0.8, opacity: Math.max(0.06, 0.85 / crowd ** 1.3), dash: crowd > 2 ? undefined : [2, 2] },
    trip: { width: crowd > 1 ? 0.8 : 1.3, opacity: Math.max(0.06, 0.7 / crowd ** 0.7) },
    road: { width: 2, dash: [5, 3] },
  };
  for (const kind of ["link", "trip", "road"] as const) {
    const lines = scene.lines.filter((line) => line.kind === kind);
    for (const [stroke, group] of byColor(lines)) draw({ stroke, ...inks[kind] }, group, (pen, line) => traceLine(pen, line, view));
  }

  const disc = (pen: Pen, site: SiteMark, share = 1) =>
    pen.arc(...view.pixel(site.at), scene.radius(site, view) * Math.sqrt(share), 0, 2 * Math.PI);
  const sites = scene.sites.filter((site) => view.shows(view.pixel(site.at), 16));
  const edge = sites.length > 1500 ? undefined : "white";
  for (const [fill, group] of byColor(sites)) {
    const short = group.filter(goesShort);
    const full = group.filter((site) => !goesShort(site));
    draw({ fill, stroke: edge, width: 0.6, opacity: 0.88 }, full, disc);
    draw({ fill: "white", stroke: fill, width: edge ? 1.2 : 0.6, opacity: 0.9 }, short, disc);
    const partly = short.filter((site) => site.met > 0);
    draw({ fill }, partly, (pen, site) => disc(pen, site, site.met));
  }

  draw({ stroke: color.muted, width: 1.5 }, scene.off, (pen, site) => {
    const [x, y] = view.pixel(site.at);
    for (const side of [-3.5, 3.5]) {
      pen.moveTo(x - 3.5, y - side);
      pen.lineTo(x + 3.5, y + side);
    }
  });
}

/** Picks out one cluster's sites and the ways to it. */
export function drawCluster(draw: Surface, scene: Scene, view: View, picked: SiteMark): void {
  const { cluster } = picked.place;
  const lines = scene.lines.filter((line) => cluster !== null && line.cluster === cluster);
  const sites = cluster === null ? [picked] : scene.sites.filter((site) => site.place.cluster === cluster);
  draw({ stroke: color.ink, width: 1.2 }, lines, (pen, line) => traceLine(pen, line, view));
  draw({ stroke: color.ink, width: 1.5 }, sites, (pen, site) =>
    pen.arc(...view.pixel(site.at), scene.radius(site, view) + 1, 0, 2 * Math.PI),
  );
}

export const goesShort = (site: SiteMark) => site.met < 1 - 1e-9;

function traceLine(pen: Pen, line: Line, view: View): void {
  line.points.forEach((point: Point, index) => {
    if (index === 0) pen.moveTo(...view.pixel(point));
    else pen.lineTo(...view.pixel(point));
  });
}

function byColor<T extends { color: string }>(items: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    if (!groups.has(item.color)) groups.set(item.color, []);
    groups.get(item.color)?.push(item);
  }
  return groups;
}
