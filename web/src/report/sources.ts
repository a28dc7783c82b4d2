import type { Key } from "@schemas/api";
import type { Assumption } from "@schemas/common";
import { el, format, lazySection, table, unbroken } from "../kit";
import { csvButton } from "../kit/download";
import { heading } from "../kit/figure";
import type { Sourced } from "../plan/document";

/** What the page calls a scenario key. In a unit, "money" stands for the currency. */
export type KeyLabel = Pick<Key, "name" | "label" | "unit">;

/** What is taken as given and the files read, so that the result can be checked and made again. */
export function sources(result: Sourced, keys: readonly KeyLabel[], title = "Assumptions and inputs"): HTMLElement | false {
  const { scenario, inputs = [] } = result;
  if (!scenario && inputs.length === 0) return false;
  return lazySection(title, () => [
    scenario && assumptions([...(result.assumptions ?? savedValues(result, keys)), ...flags(result)]),
    inputs.length > 0 &&
      table({
        title: "Files read",
        caption: "A file with the same SHA-256 fingerprint is the same file. The download has each in full.",
        rows: inputs,
        columns: [
          { header: "File", value: (input) => shownPath(input.path) },
          { header: "Holds", value: (input) => input.role },
          { header: "SHA-256", value: (input) => input.sha256, text: (input) => `${input.sha256.slice(0, 12)}…` },
        ],
      }),
  ]);
}

const plainly = (name: string) => format.capital(name.replace(/[_-]/g, " "));

/** A plan that release 1.0 saved has only its values by key. */
function savedValues({ scenario = {}, currency }: Sourced, keys: readonly KeyLabel[]): Assumption[] {
  return keys
    .filter(({ name }) => name.includes(".") && !name.endsWith(".file") && scenario[name])
    .map(({ name, label, unit }) => ({
      group: plainly(name.split(".")[0] ?? ""),
      label,
      value: format.setting(scenario[name], format.unit(unit, currency)),
      own: null,
    }));
}

function flags({ settings = {} }: Sourced): Assumption[] {
  return Object.entries(settings)
    .map(([name, value]) => ({ group: "Study", label: plainly(name), value: format.setting(value ?? ""), own: null }))
    .filter(({ value }) => value !== "");
}

/** The workbench keeps each upload and typed table in a folder whose name means nothing to a reader. */
export const shownPath = (path: string) => path.replace(/^(uploads|typed)\/[0-9a-f]+\//, "");

function assumptions(rows: readonly Assumption[]): HTMLElement {
  const item = ({ label, value, own, placeholder }: Assumption) =>
    el(
      "div",
      {},
      el("dt", {}, label),
      value !== null && el("dd", {}, value, placeholder && [" ", el("em", { class: "placeholder" }, "placeholder")]),
      own !== null && el("dd", { class: "own" }, unbroken(value === null ? own : `But ${own}`)),
    );
  const groups = [...new Set(rows.map((row) => row.group))].map((group) =>
    el("div", {}, el("h4", {}, group), el("dl", {}, rows.filter((row) => row.group === group).map(item))),
  );
  const data = () =>
    rows.map(({ group, label, value, own, placeholder }) => ({
      About: group,
      Assumption: label,
      Value: value,
      "Own values": own,
      Placeholder: placeholder ?? false,
    }));
  return el(
    "figure",
    { class: "wide long" },
    heading(
      "Assumptions",
      "What the answer takes as given, with any values that differ from place to place.",
      csvButton("Assumptions", data),
    ),
    el("div", { class: "assumptions" }, groups),
  );
}
