import { el } from "./dom";
import { onPrint } from "./print";

/** Calls back, before the next paint, whenever the host's width changes. */
export function onWidth(host: HTMLElement, changed: (width: number) => void): void {
  // The ruler has no height, so drawing in the host cannot trigger its own observer.
  const ruler = el("div");
  host.prepend(ruler);
  let known = 0;
  const update = (width: number) => {
    if (width < 1 || Math.floor(width) === known) return;
    known = Math.floor(width);
    changed(known);
  };
  new ResizeObserver(([entry]) => update(entry?.contentRect.width ?? 0)).observe(ruler);
  onPrint(ruler, () => update(ruler.getBoundingClientRect().width));
}

const heights = new Map<string, string>();

/** How long changes must pause before what is out of sight is drawn. */
export const pauseMs = 200;

/**
 * A drawing that fits its column. When a live page replaces one that is out of sight, its place is held and it is
 * drawn once the changes pause, so that a slider pays only for what can be seen.
 */
export function responsive(key: string, draw: (width: number) => SVGSVGElement): HTMLElement {
  const holder = el("div");
  const host = el("div", { class: "chart" }, holder);
  holder.style.height = heights.get(key) ?? "";
  let timer: number | undefined;
  const paint = (width: number) => {
    const svg = draw(width);
    heights.set(key, `${svg.getAttribute("height")}px`);
    holder.style.height = "";
    holder.replaceChildren(svg);
  };
  onWidth(host, (width) => {
    clearTimeout(timer);
    if (holder.style.height && isOutOfSight(holder)) timer = setTimeout(() => host.isConnected && paint(width), pauseMs);
    else paint(width);
  });
  return host;
}

export function isOutOfSight(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return top > innerHeight || bottom < 0;
}
