import { type Child, el } from "./dom";
import { csvButton, downloadButton, type Rows } from "./download";
import { type LegendItem, legend } from "./legend";
import { responsive } from "./responsive";
import { standalone } from "./standalone";

export interface Figure {
  /** Unique on the page. It names the downloads too. */
  title: string;
  /** One line: what the reader should take from it. */
  caption: string;
  legend?: readonly LegendItem[];
  /** Takes a whole row; other figures share one on a wide screen. */
  wide?: boolean;
  /** Called with the width of its column, again whenever that changes, and for the download. */
  draw: (width: number) => SVGSVGElement;
  /** The numbers drawn, unrounded, with units in their keys. */
  data: () => Rows;
}

/** A chart with its title, caption and downloads. `live` stands on the page in place of the drawing, where that is interactive. */
export function figure(spec: Figure, live?: HTMLElement): HTMLElement {
  const { title, caption, legend: items = [], draw } = spec;
  const described = (width: number) => {
    const svg = draw(width);
    svg.setAttribute("role", "img");
    svg.setAttribute("aria-label", `${title}. ${caption}`);
    return svg;
  };
  const file = () => standalone(draw(spec.wide ? 1000 : 640), title, caption, items);
  return el(
    "figure",
    { class: spec.wide && "wide" },
    heading(title, caption, [downloadButton(title, "svg", file), csvButton(title, spec.data)]),
    items.length > 0 && legend(items),
    live ?? responsive(title, described),
  );
}

export function heading(title: string, caption: string | undefined, tools: Child): HTMLElement {
  return el("figcaption", {}, el("h3", {}, title), el("div", { class: "tools" }, tools), caption && el("p", {}, caption));
}
