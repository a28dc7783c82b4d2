import { color, format, svgEl } from "../kit";
import { textWidth } from "../kit/text";
import type { Scene } from "./scene";
import type { View } from "./view";
import type { Box, World } from "./world";

/** Something fixed to the frame, and the room that labels must leave it. */
export interface Piece {
  drawing: SVGElement;
  box: Box;
}

const small = { "font-size": 11, fill: color.muted };

/** The greatest of 1, 2 and 5 times a power of ten that is no more than this. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}

/** The scale bar, true at the middle of the view, and above it the key to the sizes of sites where there is room. */
export function scales(scene: Scene, view: View): Piece {
  const kmPerPixel = Math.cos((scene.world.position(view.centre)[1] * Math.PI) / 180) / view.scale;
  const km = roundDown(Math.min(130, view.width / 4) * kmPerPixel);
  const [left, base, length] = [14, view.height - 26, km / kmPerPixel];
  const distance = km < 1 ? `${format.number(km * 1000)} m` : `${format.number(km)} km`;
  const parts: SVGElement[] = [
    svgEl("path", { class: "scale-bar", d: `M${left},${base - 5}v5h${length}v-5`, fill: "none", stroke: color.ink, "stroke-width": 1.2 }),
    svgEl("text", { x: left + length + 6, y: base + 1, ...small, fill: color.ink }, distance),
  ];
  let [top, right] = [base - 12, left + length + 6 + textWidth(distance, 11)];

  const largest = roundDown(scene.mostDemand);
  const radius = scene.siteRadius(largest, view);
  if (scene.sites.length > 0 && radius > 2.5 && view.width > 500) {
    const middle = top - 8 - Math.max(radius, 6);
    let x = left;
    for (const demand of [largest, roundDown(largest / 4)]) {
      const [r, text] = [scene.siteRadius(demand, view), format.tick(demand)];
      parts.push(
        svgEl("circle", { cx: x + r, cy: middle, r, fill: color.faint, stroke: color.muted, "stroke-width": 0.6 }),
        svgEl("text", { x: x + 2 * r + 4, y: middle + 4, ...small }, text),
      );
      x += 2 * r + 16 + textWidth(text, 11);
    }
    const title = "Survivors needed a year";
    top = middle - Math.max(radius, 6) - 18;
    parts.push(svgEl("text", { x: left, y: top + 11, ...small }, title));
    right = Math.max(right, x - 12, left + textWidth(title, 11));
  }

  const box = { left: left - 7, top: top - 5, right: right + 7, bottom: base + 8 };
  const backing = { x: box.left, y: box.top, width: box.right - box.left, height: box.bottom - box.top, rx: 4 };
  return { drawing: svgEl("g", {}, svgEl("rect", { ...backing, fill: "white", "fill-opacity": 0.8 }), parts), box };
}

/** Latitudes down the right edge and longitudes along the bottom. */
export function graticule(world: World, view: View): Piece[] {
  const [west, north] = world.position(view.point([0, 0]));
  const [, south] = world.position(view.point([0, view.height]));
  const degreesPerPixel = Math.abs(world.position([1, 0])[0] - world.position([0, 0])[0]) / view.scale;
  const rough = 220 * degreesPerPixel;
  const step = rough > 30 ? 30 * Math.floor(Math.min(rough, 90) / 30) : roundDown(rough);
  const degrees = (value: number, sides: string) =>
    `${Number(Math.abs(value).toFixed(4))}°${Math.abs(value) % 180 < 1e-9 ? "" : sides[value < 0 ? 0 : 1]}`;
  const piece = (tick: string, text: string, x: number, y: number, share: number): Piece => {
    const width = textWidth(text, 10);
    const left = x - width * share;
    const label = svgEl("text", { x: left, y, ...small, "font-size": 10 }, text);
    return {
      drawing: svgEl("g", {}, svgEl("path", { d: tick, stroke: color.muted }), label),
      box: { left, top: y - 10, right: left + width, bottom: y + 2 },
    };
  };

  const pieces: Piece[] = [];
  for (let index = Math.ceil(Math.max(south, -80) / step); index * step < Math.min(north, 81); index++) {
    const y = view.pixel(world.point(0, index * step))[1];
    if (y > 120 && y < view.height - 24)
      pieces.push(piece(`M${view.width},${y}h-4`, degrees(index * step, "SN"), view.width - 7, y + 3.5, 1));
  }
  for (let index = Math.ceil(west / step); index * step < west + Math.min(360, view.width * degreesPerPixel); index++) {
    const longitude = ((((index * step + 180) % 360) + 360) % 360) - 180;
    const x = view.pixel(world.point(longitude, 0))[0];
    if (x > 24 && x < view.width - 24) pieces.push(piece(`M${x},${view.height}v-4`, degrees(longitude, "WE"), x, view.height - 6, 0.5));
  }
  return pieces;
}
