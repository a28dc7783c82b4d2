import { el, svgEl } from "./dom";
import { color } from "./palette";

export interface LegendItem {
  label: string;
  color: string;
  /** A square unless given. */
  shape?: "square" | "dot" | "ring" | "diamond" | "triangle" | "line" | "dashed" | "dotted" | "cross" | "arrow";
}

/** A legend's symbol, 16 by 12 pixels. */
export function symbol({ color: fill, shape = "square" }: Omit<LegendItem, "label">): SVGSVGElement {
  const stroke = { fill: "none", stroke: fill, "stroke-width": 2 };
  const marks = {
    square: () => svgEl("rect", { x: 2, width: 12, height: 12, rx: 2, fill }),
    dot: () => svgEl("circle", { cx: 8, cy: 6, r: 4.5, fill }),
    ring: () => svgEl("circle", { cx: 8, cy: 6, r: 4, ...stroke, "stroke-width": 1.5 }),
    diamond: () => svgEl("path", { d: "M8,0.5l5.5,5.5l-5.5,5.5l-5.5,-5.5z", fill, stroke: color.ink }),
    triangle: () => svgEl("path", { d: "M8,1l5,9h-10z", fill }),
    line: () => svgEl("path", { d: "M0,6h16", ...stroke }),
    dashed: () => svgEl("path", { d: "M0,6h16", ...stroke, "stroke-dasharray": "4 2" }),
    dotted: () => svgEl("path", { d: "M0,6h16", ...stroke, "stroke-width": 1, "stroke-dasharray": "2 2" }),
    arrow: () => svgEl("path", { d: "M1,4h7v-4l7,6l-7,6v-4h-7z", fill }),
    cross: () => svgEl("path", { d: "M4,2l8,8m0,-8l-8,8", ...stroke, "stroke-width": 1.5 }),
  };
  return svgEl("svg", { width: 16, height: 12, class: "symbol", "aria-hidden": "true" }, marks[shape]());
}

export function legend(items: readonly LegendItem[]): HTMLElement {
  return el(
    "ul",
    { class: "legend" },
    items.map((item) => el("li", {}, symbol(item), item.label)),
  );
}
