import { type Content, el, keyFigures, notes, prose, setChildren, unbroken } from "../kit";
import { flatten } from "../kit/dom";
import { titlesSwitch } from "../kit/figure";
import { filled } from "../kit/layout";
import { isOutOfSight, pauseMs } from "../kit/responsive";
import type { Surroundings } from "../map/map";
import { Maps } from "../map/maps";
import type { MapActions } from "../map/pointer";
import type { Sourced } from "../plan/document";
import { overPlaceholders } from "../plan/view";
import { type KeyLabel, sources } from "./sources";
import { type ResultDocument, viewOf } from "./views";

export type { Land } from "../map/world";
export type { PlanDocument } from "../plan/document";
export type { KeyLabel, ResultDocument };

export interface Report {
  /** Draws any result document, in place of the last. */
  show(result: ResultDocument, surroundings?: Surroundings): void;
}

/** A report in an element of the class "report". */
export function createReport(root: HTMLElement, options: { keys: readonly KeyLabel[]; map?: MapActions }): Report {
  const maps = new Maps(options.map);
  let timer: number | undefined;
  return {
    show(result, surroundings = {}) {
      // So that a slider pays only for what can be seen, a section out of sight stands until the changes pause.
      const unseen = new Map([...root.querySelectorAll(":scope > section")].filter(isOutOfSight).map((old) => [titleOf(old), old]));
      maps.surroundings = surroundings;
      const content = viewOf(result, maps, options.keys);
      const sections = flatten([content.sections, sources(result.kind === "alternatives" ? result.plan : result, options.keys)]);
      const parts = [opening(result, content), contents(root, sections), ...sections, colophon(result, surroundings)];
      setChildren(
        root,
        parts.map((part) => (part && unseen.get(titleOf(part))) ?? filled(part)),
      );
      clearTimeout(timer);
      if (unseen.size > 0) timer = setTimeout(() => setChildren(root, parts.map(filled)), pauseMs);
    },
  };
}

const titleOf = (part: Node | string) => (typeof part === "string" ? part : part.firstChild?.textContent);

function opening(result: Sourced, { kind, status: proof, findings, keyFigures: figures = [], warnings = [] }: Content): HTMLElement {
  const [lead, ...rest] = findings;
  const status = result.placeholders && !proof?.caution ? overPlaceholders : proof;
  const placeholders = result.placeholders ? [result.placeholders.warning] : [];
  return el(
    "header",
    {},
    el(
      "p",
      { class: "masthead" },
      el("span", { class: "kind" }, kind),
      status && el("span", { class: status.caution ? "status caution" : "status" }, status.label),
    ),
    el("h1", {}, result.name ?? kind),
    lead && el("p", { class: "lead" }, unbroken(lead)),
    prose(rest),
    keyFigures(figures),
    notes("Take note", [...new Set([...placeholders, ...warnings, ...(result.warnings ?? [])])]),
  );
}

/** Buttons, not links, since a live page has its own use for the address. */
function contents(root: HTMLElement, sections: readonly (Node | string)[]): HTMLElement {
  const goTo = (title: string | null | undefined) => {
    const heading = [...root.querySelectorAll("h2")].find((each) => each.textContent === title);
    heading?.setAttribute("tabindex", "-1");
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  };
  const buttons = sections.map(titleOf).map((title) => el("button", { type: "button", onclick: () => goTo(title) }, title));
  return el("div", { class: "contents" }, sections.length > 3 && el("nav", { "aria-label": "Contents" }, buttons), titlesSwitch());
}

function colophon({ version }: Sourced, { land }: Surroundings): HTMLElement {
  return el(
    "p",
    { class: "colophon" },
    `Made with Outplant${version ? ` ${version}` : ""}, after the model of Lippmann, Helmstedt, Gibbs and Corry (2023), PLOS ONE 18(3) e0282668.`,
    land && " The map is not for navigation.",
  );
}
