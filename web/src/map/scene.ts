import { color, format } from "../kit";
import type { Colors } from "../plan/colors";
import { type Candidate, exists, type OpenFacility, type Place, type PlanDocument, type Site } from "../plan/document";
import type { Ground, Shape } from "./ground";
import type { Sizes } from "./sizes";
import type { View } from "./view";
import { type Box, boxOf, type Point, type World } from "./world";

export interface SiteMark {
  kind: "site";
  place: Site;
  at: Point;
  color: string;
  /** The share of its demand that it gets. */
  met: number;
}

export interface FacilityMark {
  kind: "facility";
  place: Candidate;
  at: Point;
  color: string;
  open?: OpenFacility;
  /** Of all production. */
  share: number;
}

export interface PlainMark {
  kind: "port" | "off";
  place: Place;
  at: Point;
}

export type Mark = SiteMark | FacilityMark | PlainMark;

export interface Line {
  kind: "trip" | "road" | "link";
  cluster: string | null;
  color: string;
  points: Point[];
}

export const isPlaced = <P extends Pick<Place, "latitude" | "longitude">>(place: P): place is P & { latitude: number; longitude: number } =>
  place.latitude !== null && place.longitude !== null;

/** A plan's marks on the world's plane. Each list has the largest first, so that the smaller are drawn on top. */
export class Scene {
  readonly sites: SiteMark[];
  readonly facilities: FacilityMark[];
  readonly ports: PlainMark[];
  readonly off: PlainMark[];
  readonly lines: Line[] = [];
  readonly outlines: { shape: Shape; color: string }[];
  readonly world: World;

  /** Colours and sizes are given, so that they can be the same in each year of a plan. */
  constructor(
    readonly plan: PlanDocument,
    readonly ground: Ground,
    off: readonly Place[],
    colors: Colors,
    readonly sizes: Sizes,
  ) {
    const { world } = ground;
    this.world = world;
    const at = (place: { latitude: number; longitude: number }) => world.point(place.longitude, place.latitude);
    const open = new Map(exists(plan) ? plan.facilities.map((facility) => [facility.id, facility]) : []);
    const production = exists(plan) ? plan.production : 0;
    const offIds = new Set(off.map((site) => site.id));
    this.off = off.filter(isPlaced).map((place) => ({ kind: "off", place, at: at(place) }));
    this.ports = plan.ports.filter(isPlaced).map((place) => ({ kind: "port", place, at: at(place) }));
    this.sites = plan.sites
      .filter(isPlaced)
      .filter((place) => !offIds.has(place.id))
      .sort((a, b) => b.demand - a.demand)
      .map((place) => ({
        kind: "site",
        place,
        at: at(place),
        color: place.supplier === null ? unsupplied : colors(place.supplier),
        met: place.demand > 0 ? (place.delivered ?? place.demand) / place.demand : 1,
      }));
    this.facilities = plan.candidates
      .filter(isPlaced)
      .map((place): FacilityMark => {
        const facility = open.get(place.id);
        const share = facility && production > 0 ? facility.production / production : 0;
        return { kind: "facility", place, at: at(place), color: facility ? colors(place.id) : color.muted, open: facility, share };
      })
      .sort((a, b) => b.share - a.share || Number(b.place.open) - Number(a.place.open));
    this.outlines = this.sites.flatMap(({ place, color }) => ground.outlinesOf(place.id).map((shape) => ({ shape, color })));
    this.addLines(colors);
  }

  /** The box round all that the plan draws. */
  get extent(): Box {
    const marks = [...this.sites, ...this.facilities, ...this.ports, ...this.off].map((mark) => mark.at);
    const corners = this.outlines.flatMap(({ shape: { box } }): Point[] => [
      [box.left, box.top],
      [box.right, box.bottom],
    ]);
    return boxOf([...marks, ...corners, ...this.lines.flatMap((line) => line.points)]);
  }

  /** All that its drawing depends on, so that two scenes with equal lists are the same picture in this view. */
  look(view: View): unknown[] {
    const look: unknown[] = [this.ground, view, this.sizes.mostDemand];
    const add = (mark: Mark, ...more: unknown[]) =>
      look.push(mark.place.id, mark.place.name, mark.at[0], mark.at[1], Math.round(20 * this.radius(mark, view)), ...more);
    for (const site of this.sites) add(site, site.color, site.met, site.place.demand > 0);
    for (const mark of this.facilities) add(mark, mark.color, mark.place.status, mark.place.open, format.wholeShare(mark.share));
    for (const mark of [...this.ports, ...this.off]) add(mark, mark.kind);
    for (const { kind, color, points } of this.lines) {
      look.push(kind, color);
      for (const point of points) look.push(point[0], point[1]);
    }
    return look;
  }

  /** In pixels, from the centre to the edge or a corner. */
  radius(mark: Mark, view: View): number {
    if (mark.kind === "site") return this.sizes.siteRadius(mark.place.demand, view);
    if (mark.kind === "facility" && mark.open) return this.sizes.facilityRadius(mark.open.production, view);
    return this.facilities.length > 100 ? 3.5 : 5.5;
  }

  /** The routes; and, where a route is not a tour that calls at them all, a link from its end to each site of its cluster. */
  private addLines(colors: Colors): void {
    if (!exists(this.plan)) return;
    const ends = new Map<string | null, Point>();
    for (const { leg, facility, cluster, path } of this.plan.routes) {
      const pieces = this.world.lines(path);
      for (const points of pieces) this.lines.push({ kind: leg, cluster, color: colors(facility), points });
      const end = pieces.at(-1)?.at(-1);
      const isTour = path[0]?.every((degrees, axis) => degrees === path.at(-1)?.[axis]);
      if (end && leg === "trip" && !isTour) ends.set(cluster, end);
    }
    for (const { place, at, color } of this.sites) {
      const end = ends.get(place.cluster);
      if (end && Math.hypot(end[0] - at[0], end[1] - at[1]) > 0.01)
        this.lines.push({ kind: "link", cluster: place.cluster, color, points: [end, at] });
    }
  }
}

export const unsupplied = "#77868d";
