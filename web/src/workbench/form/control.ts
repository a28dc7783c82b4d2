import { el, format } from "../../kit";
import { amountOf } from "../state/amounts";
import type { Bench } from "../state/bench";
import { isNumeric, type Key, type Value, without } from "../state/documents";
import { type Give, type Input, inputFor } from "./inputs";
import { keyOf, messages, plain, sentence } from "./issues";
import { link, setText } from "./widgets";

let count = 0;

/** The help of these says how to write them in a scenario file, or names a unit that may not be the one shown. */
const helps: Record<string, string> = {
  "survival.points": "Survival in the wild after each time in the facility, joined by straight lines.",
  "horizon.demand_factors": "For demand that names no year. Years between are joined by straight lines.",
  "solver.gap": "Stop once a plan is proven within this share of the best. With none, it is proven best.",
  "solver.time_limit_seconds": "Stop after this long, with the best plan so far.",
  "sites.density_per_m2": "What the planted area of each site needs.",
  "facilities.capital_per_m2": "Capital for new floor, by its area.",
  "facilities.upkeep_per_m2_year": "The yearly cost of floor that is kept, used or not.",
  "transport.cost_per_km": "The cost of a vehicle's travel, loaded or empty.",
  "transport.road_cost_per_km": "The cost of a truck's travel between an inland facility and its port.",
  "carbon.kg_per_km": "Emissions from a vehicle's travel.",
  "carbon.kg_per_road_km": "Emissions from a truck's travel between an inland facility and its port.",
  units: "For the page, the report and the workbook.",
  stock: "What is grown, in the plural.",
};

/** A key's label, input, unit, help and errors. */
export function labelled(key: Key, input: Input, ...marks: HTMLElement[]) {
  const id = `control-${count++}`;
  const unit = el("span", { class: "unit" });
  const errors = messages("errors");
  const target = input.field ?? input.wide;
  const isGroup = target instanceof HTMLDivElement;
  errors.element.id = `${id}-errors`;
  target?.setAttribute("id", id);
  target?.setAttribute("aria-describedby", `${id}-help ${id}-errors`);
  if (isGroup) Object.assign(target, { role: "group", ariaLabel: key.label });
  const label = el(isGroup ? "strong" : "label", { for: !isGroup && id }, key.label);
  const help = el("span", { id: `${id}-help` }, helps[key.name] ?? key.help);
  const element = el(
    "div",
    { class: "control", "data-key": key.name },
    el("div", { class: "control-name" }, label, unit),
    input.field,
    input.wide && el("div", { class: "control-wide" }, input.wide),
    el("p", { class: "help" }, help, marks),
    errors.element,
  );
  return {
    element,
    show(value: Value | null, hint: Value | null, unitText: string, faults: readonly string[]) {
      input.show(value, hint);
      setText(label, key.label);
      setText(help, helps[key.name] ?? key.help);
      setText(unit, unitText === "year" ? "" : unitText);
      errors.show(faults);
      if (faults.length > 0 && document.activeElement === target) errors.element.scrollIntoView({ block: "nearest" });
      if (target && !isGroup) target.ariaInvalid = String(faults.length > 0);
    },
  };
}

export interface Control {
  key: Key;
  element: HTMLElement;
  /** @param note How much it matters, while it is a placeholder. */
  update(note?: string): void;
}

/** The control of a scenario key. */
export function control(bench: Bench, key: Key, makeInput?: (give: Give) => Input): Control {
  const { name } = key;
  const give: Give = (value, isMoving) => {
    bench.set({ [name]: value }, name);
    if (!isMoving) bench.history.endGesture();
  };
  const reset = link("Reset", () => bench.edit({ set: without(bench.draft.set, name) }), `Reset ${key.label}`);
  const keep = link("Keep it", () => give(bench.value(name)), `Keep it: ${key.label}`);
  const matters = el("span");
  const placeholder = el("span", { class: "placeholder-mark" }, el("strong", {}, "Placeholder. "), matters, keep);
  const unused = el("span", { class: "unused-mark" });
  const input = makeInput?.(give) ?? inputFor(key, give, { measure: () => bench.measure(key) });
  const { element, show } = labelled(key, input, reset, placeholder, unused);
  let shown: string | undefined;
  return {
    key,
    element,
    update(note = "") {
      const value = bench.value(name);
      const faults = bench.errors.filter((error) => keyOf(error, bench.keys) === key).map((error) => sentence(error, bench.keys));
      const { hint, unit } = reading(bench, key, faults.length > 0);
      const isChanged = name in bench.draft.set;
      const isPlaceholder = bench.isPlaceholder(name);
      const why = bench.whyUnused(name);
      const context = key.reads ? bench.reading?.tables : key.kind === "map" && [bench.value("survival.trials"), bench.reading?.measures];
      const next = JSON.stringify([key.label, key.help, value, hint, unit, faults, isChanged, isPlaceholder, note, why, context]);
      if (next === shown) return;
      shown = next;
      show(value, hint, unit, faults);
      setText(matters, note && `${note} `);
      setText(unused, why ? `It ${plain(why, bench.keys)}` : "");
      reset.hidden = !isChanged;
      placeholder.hidden = !isPlaceholder;
      element.classList.toggle("changed", isChanged);
      element.classList.toggle("placeholder", isPlaceholder);
      element.classList.toggle("unused", why !== undefined);
    },
  };
}

/** What is in force for a key that has no value; and for one written in a unit of its own, what the server made of it. */
function reading(bench: Bench, key: Key, isInError: boolean): { hint: Value | null; unit: string } {
  const value = bench.value(key.name);
  const measure = bench.measure(key);
  if (value === null) {
    const isFitted = key.name.startsWith("survival.") && bench.value("survival.trials") !== null;
    const fitted = isFitted ? (bench.solved?.plan.scenario?.[key.name] as Value | undefined) : undefined;
    return { hint: fitted ?? key.default, unit: measure.unit };
  }
  const read = bench.reading?.values[key.name];
  if (!isNumeric(key) || isInError || amountOf(value, measure) !== undefined || typeof read !== "number") {
    return { hint: null, unit: measure.unit };
  }
  return { hint: read, unit: `= ${format.number(read * measure.factor)} ${measure.unit}` };
}

/** Opens whatever holds a key's control, and goes to it. */
export function reveal(name: string, within = ".panel"): void {
  const element = document.querySelector(`${within} .control[data-key="${CSS.escape(name)}"]`);
  for (let fold = element?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  element?.scrollIntoView({ block: element.clientHeight > 200 ? "start" : "center" });
  element?.querySelector<HTMLElement>("input, select, button")?.focus({ preventScroll: true });
}
