import { format, type LegendItem, type Rows, termsOf } from "../kit";
import { categoryCount, color } from "../kit/palette";
import { exists, namer } from "../plan/document";
import { goesShort } from "./layers";
import { type Mark, type Scene, unsupplied } from "./scene";
import { backgroundInk } from "./terrain";

/** What the map says of a mark: its name, then a line a fact. */
export function details(mark: Mark, scene: Scene): string[] {
  return [mark.place.name, ...facts(mark, scene).filter((fact) => fact !== false)];
}

function facts(mark: Mark, { plan }: Scene): (string | false)[] {
  const terms = termsOf(plan);
  if (mark.kind === "site") {
    const { demand, delivered, cluster, supplier } = mark.place;
    const fellows = plan.sites.filter((site) => site.cluster === cluster).length;
    return [
      `Needs ${terms.amount(demand, "demand/year")}`,
      goesShort(mark) && `Gets ${format.number(delivered ?? 0)} (${format.share(mark.met)})`,
      supplier !== null && `Supplied from ${namer(plan.candidates)(supplier)}`,
      cluster !== null && fellows > 1 && `Shares its trips with ${format.count(fellows - 1, "other site")}`,
    ];
  }
  if (mark.kind !== "facility") return [mark.kind === "port" ? "Port" : "Switched off"];
  const { open, place } = mark;
  const standing = [
    place.status === "required" && "Required",
    place.inland && "Inland: its stock goes by road to a port",
    place.existing_area_m2 > 0 && `${terms.amount(place.existing_area_m2, "m²")} of floor already built`,
  ];
  if (!open) return [place.status === "excluded" ? "Excluded" : exists(plan) ? "Not opened" : "Candidate", ...standing];
  return [
    `Grows ${terms.amount(open.production, "units/year", format.compact)} (${format.wholeShare(mark.share)})`,
    `${terms.amount(open.floor_area_m2, "m²")} of floor`,
    `${format.count(open.trips, "trip")} a year to ${format.count(open.sites_served, "site")}`,
    ...standing,
  ];
}

/** A key to only those marks that this map has. */
export function key(scene: Scene): LegendItem[] {
  const has = (kind: string) => scene.lines.some((line) => line.kind === kind);
  const closed = scene.facilities.filter((mark) => !mark.open);
  const open = scene.facilities.filter((mark) => mark.open);
  const suppliers = open.length <= categoryCount ? open : [];
  const items: (LegendItem | false)[] = [
    ...suppliers.map((mark): LegendItem => ({ label: format.shorten(mark.place.name, 32), color: mark.color, shape: "diamond" })),
    open.length > suppliers.length && { label: "Open facility", color: color.faint, shape: "diamond" },
    closed.length > 0 && { label: exists(scene.plan) ? "Not opened" : "Candidate", color: "white", shape: "diamond" },
    scene.ports.length > 0 && { label: "Port", color: color.ink, shape: "triangle" },
    scene.sites.length > 0 && { label: "Site", color: unsupplied, shape: "dot" },
    scene.sites.some(goesShort) && { label: "Site that goes short", color: unsupplied, shape: "ring" },
    scene.off.length > 0 && { label: "Switched off", color: color.muted, shape: "cross" },
    scene.outlines.length > 0 && { label: "Site's outline", color: `${unsupplied}55`, shape: "square" },
    has("trip") && { label: "Route", color: unsupplied, shape: "line" },
    has("link") && { label: "Same cluster", color: unsupplied, shape: "dotted" },
    has("road") && { label: "By road", color: unsupplied, shape: "dashed" },
    Object.values(scene.ground.background).some((shapes) => shapes.length > 0) && {
      label: "Background",
      color: backgroundInk,
      shape: "line",
    },
  ];
  return items.filter((item) => item !== false);
}

export function rows({ facilities, ports, sites }: Scene): Rows {
  return [...facilities, ...ports, ...sites].map((mark) => ({
    kind: mark.kind === "facility" && !mark.open ? "candidate" : mark.kind,
    id: mark.place.id,
    name: mark.place.name,
    latitude: mark.place.latitude,
    longitude: mark.place.longitude,
    ...(mark.kind === "facility" && { production_units_per_year: mark.open?.production }),
    ...(mark.kind === "site" && {
      demand_survivors_per_year: mark.place.demand,
      delivered_survivors_per_year: mark.place.delivered,
      cluster: mark.place.cluster,
      supplier: mark.place.supplier,
    }),
  }));
}
