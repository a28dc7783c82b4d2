import type { ComparisonDocument } from "@schemas/comparison";
import { type Content, format, type KeyFigure, type Status, section, table, termsOf } from "../kit";
import type { Maps } from "../map/maps";
import { exists, namer, type PlanDocument } from "../plan/document";
import { statusOf } from "../plan/view";
import { type KeyLabel, shownPath, sources } from "../report/sources";
import { differenceFigures } from "./differences";

// The document's own labels are paths and flags, too long for a column or a key.
const labels = { a: "Plan A", b: "Plan B" };

export function comparisonView(comparison: ComparisonDocument, maps: Maps, keys: readonly KeyLabel[]): Content {
  const { a, b, differences, currency } = comparison;
  const parties = { labels, currency, terms: termsOf({ currency, terms: b.terms }), facility: namer([...a.candidates, ...b.candidates]) };
  const both = [maps.another(a, labels.a), maps.another(b, labels.b)];
  return {
    kind: "Comparison",
    status: statusOfBoth(a, b),
    findings: [...comparison.findings, `A is ${comparison.labels.a}, and B is ${comparison.labels.b}.`],
    keyFigures: exists(a) && exists(b) ? headline(comparison) : [],
    sections: [
      both.some(Boolean) && section("The two plans", both),
      section("How the plans differ", differenceFigures(differences, parties)),
      changedInputs(comparison, keys),
      sources(a, keys, "The assumptions and inputs of A"),
    ],
  };
}

function statusOfBoth(a: PlanDocument, b: PlanDocument): Status {
  const sides = [a, b].map((plan, index) => ({ ...statusOf(plan), name: index === 0 ? labels.a : labels.b }));
  const doubtful = sides.filter((side) => side.caution);
  if (doubtful.length > 0 && sides[0]?.label === sides[1]?.label) return statusOf(a);
  if (doubtful.length > 0) return { label: doubtful.map(({ name, label }) => `${name}: ${format.lower(label)}`).join(". "), caution: true };
  const gap = Math.max(...[a, b].map((plan) => (exists(plan) && plan.status === "feasible" ? plan.gap : 0)));
  return { label: gap > 0 ? `Both proven within ${format.gap(gap)} of their best` : "Both proven optimal", caution: false };
}

function headline({ differences, currency }: ComparisonDocument): KeyFigure[] {
  const money = (amount: number) => format.money(amount, currency);
  const shown = new Map([
    ["cost.total", money],
    ["present_value", money],
    ["up_front_capital", money],
    ["facilities", format.whole],
    ["growth_time_years", format.years],
    ["delivered", format.compact],
    ["carbon_tonnes", (tonnes: number) => `${format.compact(tonnes)} t`],
  ]);
  return differences.figures.flatMap(({ figure, label, a, b, difference }) => {
    const say = shown.get(figure);
    if (!say || a === null || b === null || difference === null) return [];
    return say(a) === say(b)
      ? { label, value: say(b), note: "in both" }
      : { label, value: format.signed(difference, say), note: `${say(a)} to ${say(b)}` };
  });
}

function changedInputs({ differences, a, b }: ComparisonDocument, keys: readonly KeyLabel[]): HTMLElement | false {
  const file = (path: string | null, sha256: string | null) => path && `${shownPath(path)} (${sha256?.slice(0, 8)})`;
  const rows = [
    ...differences.values
      .filter(
        ({ key }) => key !== "placeholders" && !(key.endsWith(".file") && differences.inputs.some(({ role }) => key === `${role}.file`)),
      )
      .map((row) => {
        const key = keys.find(({ name }) => name === row.key);
        // A plan has the words for its lists, such as months and ramps.
        const said = (value: unknown, plan: PlanDocument) => {
          const worded = plan.assumptions?.filter(({ label }) => label === key?.label) ?? [];
          const plain = format.setting(
            format.converted(value, row.spoken_factor),
            row.spoken_unit ?? format.unit(key?.unit, plan.currency),
          );
          return (worded.length === 1 && typeof value === "object" && value !== null && worded[0]?.value) || plain;
        };
        return { what: key?.label ?? row.key, a: said(row.a, a), b: said(row.b, b) };
      }),
    ...differences.inputs.map((row) => ({
      what: `File of ${row.role}`,
      a: file(row.path_a, row.sha256_a),
      b: file(row.path_b, row.sha256_b),
    })),
  ];
  return (
    rows.length > 0 &&
    section(
      "How the inputs differ",
      table<(typeof rows)[number]>({
        title: "Changed values and files",
        caption: "All else is the same in both.",
        rows,
        paged: false,
        columns: [
          { header: "Input", value: (row) => row.what },
          { header: labels.a, value: (row) => row.a },
          { header: labels.b, value: (row) => row.b },
        ],
      }),
    )
  );
}
