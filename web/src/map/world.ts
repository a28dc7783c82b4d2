import { type GeoPermissibleObjects, geoMercator, geoStream } from "d3-geo";

export type Point = [x: number, y: number];

/** As `Coastline.MapJson` writes it: rings of steps from one vertex to the next. */
export interface Land {
  step_degrees: number;
  polygons: number[][][];
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const earthRadiusKm = 6371.0088;
const greatestLatitude = 85;

/** The Earth laid flat by Mercator's projection about one meridian, in km at the equator. Zooming only scales this plane. */
export class World {
  private readonly projection;
  private flattened?: { land: Land; polygons: { box: Box; rings: Point[][] }[] };

  constructor(readonly meridian: number) {
    this.projection = geoMercator().rotate([-meridian, 0]).scale(earthRadiusKm).translate([0, 0]).precision(0.2);
  }

  point(longitude: number, latitude: number): Point {
    return this.projection([longitude, Math.max(-greatestLatitude, Math.min(greatestLatitude, latitude))]) ?? [0, 0];
  }

  position(point: Point): [longitude: number, latitude: number] {
    return this.projection.invert?.(point) ?? [0, 0];
  }

  /** A path along great circles, in pieces where it leaves one edge of the plane for the other. */
  lines(coordinates: Point[]): Point[][] {
    return this.flatten({ type: "LineString", coordinates });
  }

  land(land: Land): { box: Box; rings: Point[][] }[] {
    if (this.flattened?.land !== land) {
      const polygons = land.polygons
        .map((polygon) => this.flatten({ type: "Polygon", coordinates: polygon.map((ring) => decode(ring, land.step_degrees)) }))
        .map((rings) => ({ box: boxOf(rings.flat()), rings: rings.map((ring) => ring.concat(ring.slice(0, 1))) }));
      this.flattened = { land, polygons };
    }
    return this.flattened.polygons;
  }

  private flatten(object: GeoPermissibleObjects): Point[][] {
    const lines: Point[][] = [];
    const ignore = () => {};
    const collector = {
      lineStart: () => void lines.push([]),
      point: (x: number, y: number) => void lines.at(-1)?.push([x, y]),
      lineEnd: ignore,
      polygonStart: ignore,
      polygonEnd: ignore,
    };
    geoStream(object, this.projection.stream(collector));
    return lines;
  }
}

/** The middle of the shortest span that holds all these longitudes, which may cross the 180th meridian. */
export function middleLongitude(longitudes: readonly number[]): number {
  const sorted = Float64Array.from(longitudes).sort();
  let [widest, opposite] = [0, 0];
  sorted.forEach((west, index) => {
    const gap = (sorted[index + 1] ?? (sorted[0] ?? 0) + 360) - west;
    if (gap > widest) [widest, opposite] = [gap, west + gap / 2];
  });
  return opposite - 180;
}

export function boxOf(points: Iterable<Point>): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export const overlaps = (a: Box, b: Box) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function decode(steps: readonly number[], stepDegrees: number): Point[] {
  const ring: Point[] = [];
  for (let [index, x, y] = [0, 0, 0]; index < steps.length; index += 2) {
    x += steps[index] ?? 0;
    y += steps[index + 1] ?? 0;
    ring.push([x * stepDegrees, y * stepDegrees]);
  }
  return ring.concat(ring.slice(0, 1));
}
