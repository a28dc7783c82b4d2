import { el } from "../../kit";
import { isNumeric, type Key, same, type Value } from "../state/documents";
import { parsed, stops, typed } from "./numbers";
import type { Option } from "./widgets";

/** The part of a control that takes its value. */
export interface Input {
  /** Stands beside the label. */
  field?: HTMLElement;
  /** Stands under it, at full width. */
  wide?: HTMLElement;
  /** @param hint What is in force while it has no value. */
  show(value: Value | null, hint: Value | null): void;
}

/** @param isMoving Set while a gesture goes on, and so more values follow. */
export type Give = (value: Value | null, isMoving?: boolean) => void;

const typingMs = 450;

export function inputFor(key: Key, give: Give, { slider = true } = {}): Input {
  if (key.kind === "flag")
    return choiceInput(
      key,
      (value) => give(value === null ? null : value === "true"),
      () => [
        ["true", "yes"],
        ["false", "no"],
      ],
    );
  if (key.choices.length > 0) return choiceInput(key, give, () => key.choices.map((choice) => [choice, choice.replace("_", " ")]));
  if (key.kind === "points") return pointsInput(give);
  const box = textInput(key, give);
  return isNumeric(key) && slider ? withSlider(key, box, give) : box;
}

export function choiceInput(key: Key, give: Give, choices: () => readonly Option[]): Input {
  const field = el("select", { onchange: () => give(field.value || null) });
  let shown: unknown;
  return {
    field,
    show(value, hint) {
      const chosen = String(value ?? key.default ?? "");
      const listed = choices();
      const options: Option[] = [
        ...(chosen === "" || (key.default === null && !key.required)
          ? [["", hint === null ? "not set" : `${hint} (fitted)`] as const]
          : []),
        ...listed,
        ...(chosen === "" || listed.some(([choice]) => choice === chosen) ? [] : [[chosen, chosen.split("/").at(-1) ?? ""] as const]),
      ];
      if (!same(shown, options)) field.replaceChildren(...options.map(([choice, label]) => el("option", { value: choice }, label)));
      shown = options;
      if (field.value !== chosen) field.value = chosen;
    },
  };
}

/** It gives its value in each pause in the typing, and is rewritten only by a value from elsewhere. */
function typingInput(
  box: HTMLInputElement | HTMLTextAreaElement,
  give: Give,
  read: (text: string) => Value | null,
  write: (value: Value | null) => string,
) {
  let [timer, last]: [number?, (Value | null)?] = [];
  const send = (isMoving: boolean) => {
    clearTimeout(timer);
    last = read(box.value);
    if (!isMoving) box.value = write(last);
    give(last, isMoving);
  };
  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => send(true), typingMs);
  });
  box.addEventListener("change", () => send(false));
  return (value: Value | null) => {
    if (last !== undefined && same(value, last)) return;
    clearTimeout(timer);
    [last, box.value] = [value, write(value)];
  };
}

function textInput(key: Key, give: Give): Input {
  const numeric = isNumeric(key);
  const field = el("input", {
    type: "text",
    class: numeric && "amount",
    inputmode: numeric && (key.min ?? 0) >= 0 && "decimal",
    autocomplete: "off",
  });
  const show = typingInput(field, give, numeric ? parsed : (text) => text.trim() || null, typed);
  return {
    ...(numeric ? { field } : { wide: field }),
    show(value, hint) {
      show(value);
      const placeholder =
        hint === null ? (numeric && !key.required ? "none" : "") : typed(typeof hint === "number" ? Number(hint.toPrecision(4)) : hint);
      if (field.placeholder !== placeholder) field.placeholder = placeholder;
    },
  };
}

function pointsInput(give: Give): Input {
  const wide = el("textarea", { rows: 3, placeholder: "A pair a line, such as\n0.1, 0.02\n0.5, 0.06" });
  const read = (text: string) => {
    const lines = text.split("\n").filter((line) => line.trim() !== "");
    return lines.length === 0
      ? null
      : lines.map((line) =>
          line
            .trim()
            .split(/[\s,;]+/)
            .map((cell) => parsed(cell) ?? ""),
        );
  };
  const write = (value: Value | null) => (Array.isArray(value) ? value.map((pair) => [pair].flat().join(", ")).join("\n") : "");
  return { wide, show: typingInput(wide, give, read, write) };
}

function withSlider(key: Key, box: Input, give: Give): Input {
  const slider = el("input", { type: "range", min: 0, "aria-label": `${key.label} slider`, hidden: true });
  let values: number[] = [];
  slider.addEventListener("input", () => give(values[slider.valueAsNumber] ?? null, true));
  slider.addEventListener("change", () => give(values[slider.valueAsNumber] ?? null));
  return {
    field: box.field,
    wide: slider,
    show(given, hint) {
      box.show(given, hint);
      const value = given ?? hint;
      const around = typeof value !== "number" ? [] : values.includes(value) ? values : stops(key, value);
      if (typeof value !== "number" || around.length === 0) {
        // A value that is half typed must not make the form jump.
        slider.hidden ||= document.activeElement !== box.field;
        // It is hidden between two scenarios, so the next centres it on its own value.
        if (slider.hidden) values = [];
        return;
      }
      if (around !== values) slider.max = String(around.length - 1);
      [values, slider.hidden] = [around, false];
      if (slider.valueAsNumber !== values.indexOf(value)) slider.valueAsNumber = values.indexOf(value);
      slider.ariaValueText = typed(value);
    },
  };
}
