import { el, format, lazySection, table } from "../kit";
import { csvButton } from "../kit/download";
import { heading } from "../kit/figure";
import type { Sourced } from "../plan/document";

/** What the page calls a scenario key. In a unit, "money" stands for the currency. */
export interface KeyLabel {
  name: string;
  label: string;
  unit: string | null;
}

const groupTitles: Record<string, string> = { growth_time: "Growth times tried" };
const shownElsewhere = /^(format|name|currency)$|\.file$/;

/** The values in force and the files read, so that the result can be checked and made again. */
export function sources(result: Sourced, keys: readonly KeyLabel[], title = "Assumptions and inputs"): HTMLElement | false {
  const { scenario, inputs = [] } = result;
  if (!scenario && inputs.length === 0) return false;
  const flags = Object.entries(result.settings ?? {}).flatMap(([name, value]) =>
    format.setting(value ?? "") ? [[`study.${name}`, value]] : [],
  );
  return lazySection(title, () => [
    scenario && assumptions({ ...scenario, ...Object.fromEntries(flags) }, keys, result.currency),
    inputs.length > 0 &&
      table({
        title: "Files read",
        caption: "A file with the same SHA-256 fingerprint is the same file. The download has each in full.",
        rows: inputs,
        columns: [
          { header: "File", value: (input) => input.path },
          { header: "Holds", value: (input) => input.role },
          { header: "SHA-256", value: (input) => input.sha256, text: (input) => `${input.sha256.slice(0, 12)}…` },
        ],
      }),
  ]);
}

function assumptions(scenario: Record<string, unknown>, keys: readonly KeyLabel[], currency: string | null | undefined): HTMLElement {
  const labels = new Map(keys.map((key) => [key.name, key]));
  const rows = Object.entries(scenario)
    .filter(([key]) => !shownElsewhere.test(key))
    .map(([key, value]) => ({
      key,
      label: labels.get(key)?.label ?? key.replace(/^study\./, "--").replaceAll("_", "-"),
      value,
      unit: format.unit(labels.get(key)?.unit, currency),
    }));
  const groupOf = (key: string) => key.split(".")[0] ?? "";
  // A table of nothing but zeros, as carbon is by default, takes no part in the plan.
  const groups = [...new Set(rows.filter((row) => row.value !== 0).map((row) => groupOf(row.key)))].map((group) =>
    el(
      "div",
      {},
      el("h4", {}, groupTitles[group] ?? format.capital(group)),
      el(
        "dl",
        {},
        rows
          .filter((row) => groupOf(row.key) === group)
          .map((row) => el("div", { title: row.key }, el("dt", {}, row.label), el("dd", {}, format.setting(row.value, row.unit)))),
      ),
    ),
  );
  const data = () =>
    rows.map(({ key, label, value, unit }) => ({
      Key: key,
      Assumption: label,
      Value: typeof value === "number" ? value : format.setting(value),
      Unit: unit,
    }));
  return el(
    "figure",
    { class: "wide" },
    heading("Assumptions", "The scenario's values. A row of a table may give its own.", csvButton("Assumptions", data)),
    el("div", { class: "assumptions" }, groups),
  );
}
