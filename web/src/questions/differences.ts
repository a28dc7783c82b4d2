import * as Plot from "@observablehq/plot";
import type { ComparisonDocument, Differences } from "@schemas/comparison";
import { type Child, type Column, chart, color, figure, format, nameRows, type Terms, table } from "../kit";
import { textWidth } from "../kit/text";
import { scheduleFigures, speciesTable } from "./schedules";

type Labels = ComparisonDocument["labels"];

interface Pair {
  name: string;
  a: number | null;
  b: number | null;
}

/** Who is being compared, and how to name what they refer to. */
export interface Parties {
  labels: Labels;
  currency?: string | null;
  terms: Terms;
  facility: (id: string) => string;
}

const sides = ["a", "b"] as const;
const fills = { a: color.faint, b: color.accent };
const mostPairs = 12;

/** Two plans' costs, production and headline figures, side by side. */
export function differenceFigures(differences: Differences, parties: Parties): Child {
  const { figures, facilities, sites, species } = differences;
  const { labels, currency, terms } = parties;
  const costs = figures.filter(({ figure, a, b }) => figure.startsWith("cost.") && figure !== "cost.total" && (a || b));
  const production = facilities
    .map((row) => ({ name: row.name, a: row.production_a, b: row.production_b }))
    .sort((x, y) => Math.max(y.a ?? 0, y.b ?? 0) - Math.max(x.a ?? 0, x.b ?? 0));
  return [
    scheduleFigures(differences, labels, terms),
    // Amounts in two currencies have no difference, and must not share an axis.
    costs.some((cost) => cost.difference !== null) &&
      pairs(
        "Cost, side by side",
        "The parts of each plan's yearly cost.",
        format.withUnit("Cost", format.perYear(currency)),
        labels,
        costs.map((cost) => ({ ...cost, name: cost.label })),
      ),
    production.length > 0 &&
      pairs(
        "Production, side by side",
        `At each facility that either plan opens${production.length > mostPairs ? `; the largest ${mostPairs}` : ""}.`,
        format.withUnit("Production", terms.measure("units/year").unit),
        labels,
        production,
      ),
    figureTable(figures, parties),
    species && speciesTable(species, labels, terms),
    sites.length > 0 && siteTable(sites, parties),
  ];
}

function pairs(title: string, caption: string, label: string, labels: Labels, rows: readonly Pair[]): HTMLElement {
  const shown = rows.slice(0, mostPairs);
  const text = (value: number | null) => (value ? format.compact(value) : "none");
  return figure({
    title,
    caption,
    legend: sides.map((side) => ({ label: labels[side], color: fills[side] })),
    draw: (width) =>
      chart(width, {
        ...nameRows(
          width,
          shown.map(({ name }) => name),
          44,
        ),
        marginRight: 10 + Math.max(...shown.flatMap(({ a, b }) => [textWidth(text(a)), textWidth(text(b))])),
        x: { label, grid: true, ticks: width / 110, tickFormat: format.tick },
        marks: [
          sides.map((side) => {
            const place = { y: (_: Pair, row: number) => row, x: (pair: Pair) => pair[side] ?? 0 };
            return [
              Plot.barX(shown, { ...place, fill: fills[side], [side === "a" ? "insetBottom" : "insetTop"]: 16 }),
              Plot.text(shown, {
                ...place,
                text: (pair) => text(pair[side]),
                textAnchor: "start",
                dx: 5,
                dy: side === "a" ? -8 : 8,
                fill: color.ink,
              }),
            ];
          }),
          Plot.ruleX([0], { stroke: color.muted }),
        ],
      }),
    data: () => rows.flatMap((row) => sides.map((side) => ({ Name: row.name, Plan: labels[side], [label]: row[side] }))),
  });
}

function figureTable(figures: Differences["figures"], { labels, terms }: Parties): HTMLElement {
  type Row = Differences["figures"][number];
  const amount = (header: string, field: "a" | "b" | "difference"): Column<Row> => ({
    header,
    value: (row) => row[field],
    text: ({ [field]: value, unit }) => {
      if (value === null) return "–";
      if (field !== "difference") return unit === "fraction" ? format.percent(value) : format.number(value);
      return unit === "fraction" && value !== 0
        ? `${format.signed(value * 100, format.brief)} points`
        : format.signed(value, format.number);
    },
  });
  return table<Row>({
    title: "The figures, side by side",
    caption: "Each difference is the second less the first.",
    rows: figures.filter(({ figure, a, b }) => figure !== "gap" && (a || b)),
    paged: false,
    columns: [
      {
        header: "Figure",
        value: (row) => format.withUnit(row.label, /^(fraction|facilities)$/.test(row.unit) ? null : terms.measure(row.unit).unit),
      },
      amount(labels.a, "a"),
      amount(labels.b, "b"),
      amount("Difference", "difference"),
      { header: "Change", value: (row) => row.share, format: format.change },
    ],
  });
}

function siteTable(sites: Differences["sites"], { labels, terms, facility }: Parties): HTMLElement {
  const named = (id: string | null) => (id === null ? null : facility(id));
  const amountsDiffer = sites.some((site) => site.delivered_a !== site.delivered_b);
  return table<Differences["sites"][number]>({
    title: "Sites that are served differently",
    caption: `${format.count(sites.length, "site")} with another main supplier${amountsDiffer ? ", or another number of survivors" : ""}.`,
    rows: sites,
    columns: [
      { header: "Site", value: (site) => site.name },
      ...sides.map((side) => ({
        header: labels[side],
        unit: "main supplier",
        value: (site: (typeof sites)[number]) => named(site[`supplier_${side}`]),
      })),
      ...(amountsDiffer ? sides : []).map((side) => ({
        header: labels[side],
        unit: terms.measure("demand/year").unit,
        value: (site: (typeof sites)[number]) => site[`delivered_${side}`],
      })),
    ],
  });
}
