import { color, format, svgEl } from "../kit";
import { fitText, textWidth } from "../kit/text";
import type { FacilityMark, PlainMark, Scene } from "./scene";
import type { View } from "./view";
import { type Box, boxOf, overlaps, type Point } from "./world";

const directions: Point[] = [
  [-1, 0],
  [1, 0],
  [-0.75, 0.75],
  [0.75, -0.75],
  [-0.75, -0.75],
  [0.75, 0.75],
  [0, 1],
  [0, -1],
];
const mostLabels = 40;
const cell = 8;

/**
 * Names beside the facilities and ports, the largest first. Each takes the free spot that hides least of the sites and routes.
 * One with no free spot is left out until zooming makes room, so no two ever collide.
 */
export function labels(scene: Scene, view: View, furniture: readonly Box[]): SVGElement[] {
  const inSight = [...scene.facilities, ...scene.ports].filter((mark) => view.shows(view.pixel(mark.at)));
  const isOpen = (mark: FacilityMark | PlainMark) => mark.kind === "facility" && mark.place.open;
  const named = inSight.length > mostLabels ? inSight.filter(isOpen).slice(0, mostLabels) : inSight;
  const taken = [
    ...furniture,
    ...(inSight.length > 3 * mostLabels ? named : inSight).map((mark) => around(view.pixel(mark.at), scene.radius(mark, view) * 0.8)),
  ];
  const written: Box[] = [];
  const hidden = clutter(scene, view);
  return named.flatMap((mark) => {
    const [size, weight] = isOpen(mark) ? [named.length > 20 ? 11 : view.width < 500 ? 12 : 13, 600] : [11, 400];
    const name = fitText(mark.place.name, Math.min(190, view.width * 0.36), size, weight);
    // The left-to-right mark keeps the share in one piece after a name in Arabic or Hebrew.
    const share = mark.kind === "facility" && mark.open ? `\u200e\u00a0·\u00a0${format.share(mark.share)}` : "";
    const half: Point = [(textWidth(name, size, weight) + textWidth(share, size)) / 2 + 2, size / 2 + 2];
    const [x, y] = view.pixel(mark.at);
    const radius = scene.radius(mark, view);

    let best: { cost: number; box: Box; centre: Point; tip: Point; leader: Box | false } | undefined;
    for (const reach of isOpen(mark) ? [2, 16, 34] : [2]) {
      for (const [order, [dx, dy]] of directions.entries()) {
        const tip: Point = [x + dx * (radius + reach), y + dy * (radius + reach)];
        const centre: Point = [tip[0] + Math.sign(dx) * half[0], tip[1] + Math.sign(dy) * half[1] * (dx === 0 ? 1 : 0.8)];
        const box = around(centre, ...half);
        if (!view.shows([box.left, box.top], -2) || !view.shows([box.right, box.bottom], -2)) continue;
        const leader = reach > 2 && boxOf([tip, [x + dx * (radius + 2), y + dy * (radius + 2)]]);
        if (taken.some((other) => overlaps(box, other)) || (leader && written.some((other) => overlaps(leader, other)))) continue;
        // Among dense sites every spot hides some, and then the nearest is best.
        const cost = Math.min(hidden(box), 10) + reach * 0.6 + order * 0.3;
        if (!best || cost < best.cost) best = { cost, box, centre, tip, leader };
      }
    }
    if (!best) return [];
    written.push(best.box);
    taken.push(best.box, best.leader || best.box);
    const text = svgEl(
      "text",
      { x: best.centre[0], y: best.centre[1] + size * 0.35, "font-size": size, fill: isOpen(mark) ? color.ink : color.muted, ...halo },
      svgEl("tspan", { "font-weight": weight }, name),
      share,
    );
    if (!best.leader) return [text];
    const along = radius / Math.hypot(best.tip[0] - x, best.tip[1] - y);
    const d = `M${x + (best.tip[0] - x) * along},${y + (best.tip[1] - y) * along}L${best.tip}`;
    return [svgEl("path", { d, stroke: color.ink, "stroke-width": 0.8 }), text];
  });
}

const halo = {
  "text-anchor": "middle",
  stroke: "white",
  "stroke-width": 3,
  "stroke-opacity": 0.85,
  "stroke-linejoin": "round",
  "paint-order": "stroke",
};

const around = ([x, y]: Point, across: number, down = across): Box => ({
  left: x - across,
  top: y - down,
  right: x + across,
  bottom: y + down,
});

/** How much of the plan a box would hide, from a coarse grid of where its sites and routes lie. */
function clutter(scene: Scene, view: View): (box: Box) => number {
  const columns = Math.ceil(view.width / cell) + 1;
  const grid = new Float32Array(columns * (Math.ceil(view.height / cell) + 1));
  const mark = (pixel: Point, weight: number) => {
    if (view.shows(pixel)) grid[Math.floor(pixel[1] / cell) * columns + Math.floor(pixel[0] / cell)] = weight;
  };
  for (const { points } of scene.lines.length < 400 ? scene.lines : []) {
    points.reduce((from, to) => {
      const [[x, y], [toX, toY]] = [view.pixel(from), view.pixel(to)];
      const steps = Math.min(200, Math.hypot(toX - x, toY - y) / cell);
      for (let step = 0; step < steps; step++) mark([x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps], 0.7);
      return to;
    });
  }
  for (const site of scene.sites) mark(view.pixel(site.at), 4);
  return (box) => {
    let sum = 0;
    for (let row = Math.floor(box.top / cell); row <= box.bottom / cell; row++)
      for (let column = Math.floor(box.left / cell); column <= box.right / cell; column++) sum += grid[row * columns + column] ?? 0;
    return sum;
  };
}
