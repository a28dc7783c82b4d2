import { el, format } from "../../kit";
import type { Bench } from "../state/bench";
import { isNumeric, isTable, type Value, type Values, without } from "../state/documents";
import type { Give, Input } from "./inputs";
import { parsed, typed } from "./numbers";
import { link, type Option, redrawn, select, textBox } from "./widgets";

/** Each distribution's fields, with their labels and where they start as a multiple of the scenario's own value. */
const distributions: Record<string, [field: string, label: string, start: number][]> = {
  uniform: [
    ["min", "Least", 0.5],
    ["max", "Most", 1.5],
  ],
  triangular: [
    ["min", "Least", 0.5],
    ["mode", "Likeliest", 1],
    ["max", "Most", 1.5],
  ],
  normal: [
    ["mean", "Mean", 1],
    ["sd", "Standard deviation", 0.2],
    ["min", "Least", 0.5],
    ["max", "Most", 1.5],
  ],
  "log-normal": [
    ["p10", "10% lie below", 0.5],
    ["p90", "10% lie above", 2],
  ],
  discrete: [["values", "Values, with ; between", 1]],
};

const curveDraws: Option[] = [
  ["across-forms", "across the forms"],
  ["one-form", "within one form"],
  ["fixed", "not at all"],
];

/** The input for the table of uncertain values: a range for each of any numeric keys. */
export function rangesInput(bench: Bench, give: Give): Input {
  const wide = el("div", { class: "entries" });
  let ranges: Values = {};
  const put = (changed: Values) => give(Object.keys(changed).length > 0 ? changed : null);

  function start(name: string, distribution: string): void {
    const [central, most] = [Number(bench.value(name)), bench.keys.get(name)?.max ?? Infinity];
    const fields = distributions[distribution]?.map(([field, , times]) => {
      const value = Math.min(most, Number((central * times).toPrecision(6)));
      return [field, field === "values" ? [value] : value];
    });
    put({ ...ranges, [name]: { distribution, ...Object.fromEntries(fields ?? []) } });
  }

  function entry([name, range]: [string, Value]): HTMLElement {
    const title = bench.keys.get(name)?.label ?? name;
    const head = el(
      "div",
      { class: "entry-head" },
      el("strong", {}, title),
      link("Remove", () => put(without(ranges, name)), `Remove the range of ${title}`),
    );
    if (!isTable(range)) return el("div", { class: "entry" }, head, format.setting(range));
    const fields = (distributions[String(range.distribution)] ?? []).map(([field, label]) => {
      const change = (text: string) => {
        const value = field === "values" ? text.split(";").map((item) => parsed(item) ?? "") : parsed(text);
        const now = ranges[name] as Values;
        put({ ...ranges, [name]: value === null ? without(now, field) : { ...now, [field]: value } });
      };
      return el(
        "label",
        {},
        label,
        textBox(
          `${title}: ${label}`,
          [range[field]].flat().map(typed).join("; "),
          change,
          field === "mean" || field === "mode" ? "as in the plan" : undefined,
        ),
      );
    });
    const shapes = Object.keys(distributions).map((shape): Option => [shape, shape]);
    const shape = select(`${title}: distribution`, shapes, String(range.distribution), (chosen) => start(name, chosen));
    return el("div", { class: "entry" }, head, shape, fields);
  }

  const redraw = redrawn(wide, () => {
    const free = bench.info.keys.filter((key) => isNumeric(key) && key.name.includes(".") && key.reads === null && !(key.name in ranges));
    const options = free.map((key): Option => [key.name, key.label]);
    return [
      bench.value("survival.trials") !== null &&
        el(
          "label",
          { class: "help" },
          "Draw the survival curve from the fit",
          select("Survival curve of each draw", curveDraws, String(ranges.survival_curve ?? "across-forms"), (draw) =>
            put({ ...ranges, survival_curve: draw }),
          ),
        ),
      Object.entries(bench.value("survival.trials") === null ? ranges : without(ranges, "survival_curve")).map(entry),
      select("Add a range", [["", "Add a range for…"], ...options], "", (name) => start(name, "uniform")),
    ];
  });
  return {
    wide,
    show(value) {
      ranges = isTable(value) ? value : {};
      redraw([ranges, bench.value("survival.trials")]);
    },
  };
}
