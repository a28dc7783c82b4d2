// A browser lays a page out for paper without running its observers, so whatever is drawn to a width is redrawn here.
const redraws = new WeakMap<Element, () => void>();

export const isPrinting = () => document.documentElement.classList.contains("printing");

/** Calls back as printing starts and ends, while the element is on the page. */
export function onPrint(element: Element, redraw: () => void): void {
  element.setAttribute("data-prints", "");
  redraws.set(element, redraw);
}

function setPrinting(printing: boolean): void {
  document.documentElement.classList.toggle("printing", printing);
  for (const element of document.querySelectorAll("[data-prints]")) redraws.get(element)?.();
}

addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
