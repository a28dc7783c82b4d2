import { type Child, el, setChildren } from "./dom";

export interface KeyFigure {
  label: string;
  value: string;
  /** Its unit, or a few words of context. */
  note?: string;
}

export interface Status {
  label: string;
  /** Something short of a proof. */
  caution: boolean;
}

/** What a view makes of a document. The page puts the title above it, and the assumptions and inputs below. */
export interface Content {
  /** What sort of report this is: "Plan", "Uncertainty study". */
  kind: string;
  /** The answer in plain sentences. The first is set large. */
  findings: readonly string[];
  keyFigures?: readonly (KeyFigure | false)[];
  /** What is proven, in a few words. */
  status?: Status;
  /** Besides the document's own. */
  warnings?: readonly string[];
  sections: Child;
}

export function keyFigures(figures: readonly (KeyFigure | false)[]): HTMLElement | false {
  const shown = figures.filter((figure) => figure !== false);
  const item = ({ label, value, note }: KeyFigure) =>
    el("div", {}, el("dt", {}, label), el("dd", { class: "value" }, value), note && el("dd", { class: "note" }, note));
  // Rows of equal length: eight figures go four and four.
  const columns = Math.ceil(shown.length / Math.ceil(shown.length / 6));
  return shown.length > 0 && el("dl", { class: "key-figures", style: `--columns: ${columns}` }, shown.map(item));
}

/** A titled part of the page. Its figures go two to a row; anything else takes a whole row. */
export function section(title: string, ...children: Child[]): HTMLElement {
  return el("section", {}, el("h2", {}, title), el("div", { class: "figures" }, children));
}

const unfilled = new WeakMap<Node, () => Child>();

/** A section whose figures are not made until it is about to go on the page, which on a live page may be never. */
export function lazySection(title: string, figures: () => Child): HTMLElement {
  const empty = section(title);
  unfilled.set(empty, figures);
  return empty;
}

/** Makes a lazy section's figures. Anything else is left as it is. */
export function filled(part: Child): Child {
  if (part instanceof Element && part.lastElementChild && unfilled.has(part)) {
    setChildren(part.lastElementChild, unfilled.get(part)?.());
    unfilled.delete(part);
  }
  return part;
}

/** Keeps an amount such as "USD 1.2 million" or "450 sq ft" on one line. */
export const unbroken = (sentence: string): Child =>
  sentence
    .split(/\b((?:[A-Z]{3} )?\d[\d,.]* (?:[a-z]+illion|m²|sq ft)|[A-Z]{3} \d[\d,.]*)/)
    .map((part, index) => (index % 2 ? el("span", { class: "unbroken" }, part) : part));

export function prose(sentences: readonly string[]): HTMLElement | false {
  return (
    sentences.length > 0 &&
    el(
      "div",
      { class: "prose" },
      sentences.map((sentence) => el("p", {}, unbroken(sentence))),
    )
  );
}

/** Cautions that the reader should not miss. */
export function notes(title: string, items: readonly string[]): HTMLElement | false {
  return (
    items.length > 0 &&
    el(
      "div",
      { class: "notes", role: "note" },
      el("strong", {}, title),
      el(
        "ul",
        {},
        items.map((item) => el("li", {}, item)),
      ),
    )
  );
}
