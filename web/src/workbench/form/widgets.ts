import { type Child, el } from "../../kit";

export const button = (label: Child, onclick: (event: Event) => void, attributes: Record<string, string | boolean> = {}) =>
  el("button", { type: "button", class: "button", onclick, ...attributes }, label);

export const link = (label: string, onclick: () => void, name?: string) =>
  button(label, onclick, { class: "link", "aria-label": name ?? false });

export type Option = readonly [value: string, label: string];

export function select(name: string, options: readonly Option[], chosen: string, onChoose: (value: string) => void): HTMLSelectElement {
  const list = el(
    "select",
    { "aria-label": name, onchange: () => onChoose(list.value) },
    options.map(([value, label]) => el("option", { value, selected: value === chosen }, label)),
  );
  return list;
}

export function textBox(name: string, value: string, onChange: (text: string) => void, placeholder?: string): HTMLInputElement {
  const box = el("input", { type: "text", "aria-label": name, value, placeholder, onchange: () => onChange(box.value.trim()) });
  return box;
}

/** Writing the same text again would cost a layout. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Redraws an element only when what it shows has changed, and puts the keyboard's focus back on the control of the same name.
 * It waits a moment, so that a Tab which caused the change has moved the focus first.
 */
export function redrawn(element: HTMLElement, draw: () => Child): (shown: unknown) => void {
  let [last, timer]: [string?, number?] = [];
  const redraw = () => {
    const name = element.contains(document.activeElement) ? document.activeElement?.ariaLabel : null;
    element.replaceChildren(...el("div", {}, draw()).childNodes);
    if (name) element.querySelector<HTMLElement>(`[aria-label="${CSS.escape(name)}"]`)?.focus({ preventScroll: true });
  };
  return (shown) => {
    const next = JSON.stringify(shown);
    if (next === last) return;
    last = next;
    clearTimeout(timer);
    timer = setTimeout(redraw);
  };
}
