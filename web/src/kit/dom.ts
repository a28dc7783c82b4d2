export type Child = Node | string | null | undefined | false | readonly Child[];

type Attributes = Record<string, string | number | boolean | null | undefined | ((event: Event) => void)>;

/** An HTML element. Strings become text, never markup. An attribute such as `onclick` takes a listener. */
export function el<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  return fill(document.createElement(tag), attributes, children);
}

/** An SVG element, as `el`. */
export function svgEl<K extends keyof SVGElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[K] {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** A child that is already there is left in place, so it keeps the focus and any drag in progress. */
export function setChildren(parent: Element, ...children: Child[]): void {
  const wanted = flatten(children);
  const kept = new Set(wanted);
  for (const node of [...parent.childNodes]) if (!kept.has(node)) node.remove();
  let next = parent.firstChild;
  for (const child of wanted) {
    if (next && child === next) next = next.nextSibling;
    else parent.insertBefore(typeof child === "string" ? new Text(child) : child, next);
  }
}

export function flatten(child: Child, into: (Node | string)[] = []): (Node | string)[] {
  if (typeof child === "string" || child instanceof Node) into.push(child);
  else if (child) for (const each of child) flatten(each, into);
  return into;
}

function fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of flatten(children)) element.append(child);
  return element;
}
