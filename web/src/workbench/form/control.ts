import { el, format } from "../../kit";
import type { Bench } from "../state/bench";
import { type Key, type Value, without } from "../state/documents";
import { type Give, type Input, inputFor } from "./inputs";
import { keyOf, messages, sentence } from "./issues";
import { link, setText } from "./widgets";

let count = 0;

/** A key's label, input, unit, help and errors. */
export function labelled(key: Key, input: Input, ...marks: HTMLElement[]) {
  const id = `control-${count++}`;
  const [unit, errors] = [el("span", { class: "unit" }), messages("errors")];
  const target = input.field ?? input.wide;
  const isGroup = target instanceof HTMLDivElement;
  errors.element.id = `${id}-errors`;
  target?.setAttribute("id", id);
  target?.setAttribute("aria-describedby", `${id}-help ${id}-errors`);
  if (isGroup) Object.assign(target, { role: "group", ariaLabel: key.label });
  const element = el(
    "div",
    { class: "control", "data-key": key.name },
    el("div", { class: "control-name" }, el(isGroup ? "strong" : "label", { for: !isGroup && id }, key.label), unit),
    input.field,
    input.wide && el("div", { class: "control-wide" }, input.wide),
    el("p", { class: "help" }, el("span", { id: `${id}-help` }, key.help), marks),
    errors.element,
  );
  return {
    element,
    show(value: Value | null, hint: Value | null, currency: string | null, faults: readonly string[]) {
      input.show(value, hint);
      setText(unit, format.unit(key.unit, currency) ?? "");
      errors.show(faults);
      if (faults.length > 0 && document.activeElement === target) errors.element.scrollIntoView({ block: "nearest" });
      if (target && !isGroup) target.ariaInvalid = String(faults.length > 0);
    },
  };
}

export interface Control {
  key: Key;
  element: HTMLElement;
  update(): void;
}

/** The control of a scenario key. */
export function control(bench: Bench, key: Key, makeInput: (give: Give) => Input = (give) => inputFor(key, give)): Control {
  const { name } = key;
  const give: Give = (value, isMoving) => {
    bench.set({ [name]: value }, name);
    if (!isMoving) bench.history.endGesture();
  };
  const reset = link("Reset", () => bench.edit({ set: without(bench.draft.set, name) }), `Reset ${key.label}`);
  const keep = link("Keep it", () => give(bench.value(name)), `Keep the placeholder for ${key.label}`);
  const placeholder = el("span", { class: "placeholder-mark" }, el("strong", {}, "Placeholder."), " ", keep);
  const { element, show } = labelled(key, makeInput(give), reset, placeholder);
  let shown: string | undefined;
  return {
    key,
    element,
    update() {
      const value = bench.value(name);
      const fitted = name.startsWith("survival.") && bench.value("survival.trials") !== null;
      const hint = value !== null ? null : ((fitted ? (bench.solved?.plan.scenario?.[name] as Value | undefined) : null) ?? key.default);
      const faults = bench.errors.filter((error) => keyOf(error, bench.keys) === key).map((error) => sentence(error, bench.keys));
      const [isChanged, isPlaceholder] = [name in bench.draft.set, bench.isPlaceholder(name)];
      const next = JSON.stringify([
        value,
        hint,
        faults,
        isChanged,
        isPlaceholder,
        bench.currency,
        key.reads ? bench.reading?.tables : key.kind === "map" && bench.value("survival.trials"),
      ]);
      if (next === shown) return;
      shown = next;
      show(value, hint, bench.currency, faults);
      [reset.hidden, placeholder.hidden] = [!isChanged, !isPlaceholder];
      element.classList.toggle("changed", isChanged);
      element.classList.toggle("placeholder", isPlaceholder);
    },
  };
}

/** Opens whatever holds a key's control, and goes to it. */
export function reveal(name: string): void {
  const element = document.querySelector(`.control[data-key="${name}"]`);
  for (let fold = element?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  element?.scrollIntoView({ block: element.clientHeight > 200 ? "start" : "center" });
  element?.querySelector<HTMLElement>("input, select, textarea")?.focus({ preventScroll: true });
}
