import * as Plot from "@observablehq/plot";
import { amountAxis, type Child, chart, color, figure, format, type KeyFigure, table, termsOf } from "../kit";
import { choiceMatrix } from "./choices";
import type { AnswerOf, BudgetPoint, CarbonPoint, Studied } from "./document";
import { facilitiesColumn, growthColumn } from "./measures";

const emissions = "Emissions (tonnes CO₂e a year)";

export function carbonHeadline({ summary: { frontier } }: AnswerOf<"carbon">, { currency }: Studied): KeyFigure[] {
  const [cheapest, cleanest] = [frontier[0], frontier.at(-1)];
  if (!cheapest || !cleanest) return [];
  const point = (label: string, { carbon_tonnes, total_cost }: CarbonPoint) => ({
    label,
    value: `${format.compact(carbon_tonnes)} t`,
    note: `CO₂e a year, for ${format.money(total_cost, currency)}`,
  });
  if (cheapest === cleanest) return [point("Cheapest plan", cheapest)];
  const [avoided, extra] = [cheapest.carbon_tonnes - cleanest.carbon_tonnes, cleanest.total_cost - cheapest.total_cost];
  return [
    point("Cheapest plan", cheapest),
    point("Cleanest plan", cleanest),
    {
      label: "Greatest cut",
      value: format.share(avoided / cheapest.carbon_tonnes),
      note: `for ${format.margin(extra / cheapest.total_cost)} more cost`,
    },
    { label: "Its cost a tonne", value: format.money(extra / avoided, currency), note: "on average" },
  ];
}

export function carbonFigures({ summary: { frontier } }: AnswerOf<"carbon">, study: Studied): Child {
  if (frontier.length === 0) return false;
  const cost = format.withUnit("Yearly cost", study.currency);
  const place = { x: "carbon_tonnes", y: "total_cost" };
  const end = { ...place, fill: color.ink, stroke: "white", fontWeight: 600 };
  const plans = frontier.toReversed().map(({ carbon_tonnes, facilities }) => ({ tick: format.number(carbon_tonnes), facilities }));
  return [
    frontier.length > 1 &&
      figure({
        title: "Cost against carbon",
        caption: "Each dot is the cheapest plan under a cap. The axes do not start at zero.",
        draw: (width) =>
          chart(width, {
            marginLeft: 56,
            x: { label: emissions, ticks: width / 90, tickFormat: format.number, inset: 12 },
            y: { ...amountAxis(cost), zero: false, inset: 12 },
            marks: [
              Plot.line(frontier, { ...place, stroke: color.tint, strokeWidth: 2 }),
              Plot.dot(frontier, {
                ...place,
                fill: color.accent,
                r: 4.5,
                title: (point) => `${format.number(point.carbon_tonnes)} t for ${format.money(point.total_cost, study.currency)}`,
              }),
              Plot.text(frontier.slice(0, 1), { ...end, text: () => "Cheapest", textAnchor: "end", dx: 12, dy: -16 }),
              Plot.text(frontier.slice(-1), { ...end, text: () => "Cleanest", textAnchor: "start", dx: 10, dy: -4 }),
            ],
          }),
        data: () => frontier.map((point) => ({ [emissions]: point.carbon_tonnes, [cost]: point.total_cost })),
      }),
    choiceMatrix("Facilities chosen by emissions", emissions, plans, study.candidates),
    table<CarbonPoint>({
      title: "The frontier",
      caption: "The cheapest plan first. Each tonne avoided is priced from the row above.",
      rows: frontier,
      columns: [
        { header: "Emissions", unit: "tonnes CO₂e a year", value: (point) => point.carbon_tonnes },
        { header: "Yearly cost", unit: study.currency, value: (point) => point.total_cost },
        { header: "Cost a tonne avoided", unit: study.currency, value: (point) => point.cost_per_tonne_avoided },
        growthColumn((point: CarbonPoint) => point),
        facilitiesColumn(study),
      ],
    }),
  ];
}

export function budgetHeadline({ summary }: AnswerOf<"budget">, study: Studied): (KeyFigure | false)[] {
  const { currency } = study;
  const terms = termsOf(study);
  const best = summary.points
    .filter((point) => point.delivered > 0)
    .sort((a, b) => a.total_cost / a.delivered - b.total_cost / b.delivered)[0];
  return [
    { label: `${format.capital(terms.measure("demand").unit)} needed`, value: format.compact(summary.demand), note: "a year" },
    summary.full_cost !== null && { label: "Meeting all the need", value: format.money(summary.full_cost, currency), note: "a year" },
    !!best && {
      label: `Least cost ${termsOf({ terms: study.terms }).measure("money/demand").unit}`,
      value: format.price(best.total_cost / best.delivered, currency),
      note: `at a budget of ${format.money(best.annual_budget, currency)}`,
    },
    { label: "Budgets tried", value: format.whole(summary.points.length) },
  ];
}

export function budgetFigures({ summary: { points, demand } }: AnswerOf<"budget">, study: Studied): Child {
  if (points.length === 0) return false;
  const terms = termsOf(study);
  const budget = format.withUnit("Yearly budget", study.currency);
  const delivered = format.withUnit("Delivered", terms.measure("demand/year").unit);
  const place = { x: "annual_budget", y: "delivered" };
  const plans = points.map(({ annual_budget, facilities }) => ({ tick: format.brief(annual_budget), facilities }));
  return [
    figure({
      title: `${format.capital(terms.measure("demand").unit)} against budget`,
      caption: "The most that each budget buys, weighted by priority.",
      legend: [{ label: `All the need, ${format.compact(demand)}`, color: color.muted, shape: "dashed" }],
      draw: (width) =>
        chart(width, {
          x: { label: budget, zero: true, ticks: width / 80, tickFormat: format.tick },
          y: amountAxis(delivered),
          marks: [
            Plot.ruleY([0], { stroke: color.muted }),
            Plot.ruleY([demand], { stroke: color.muted, strokeDasharray: "4 3" }),
            Plot.line(points, { ...place, stroke: color.accent, strokeWidth: 2 }),
            Plot.dot(points, {
              ...place,
              fill: color.accent,
              title: (point) => `${format.money(point.annual_budget, study.currency)} meets ${format.share(point.share)} of the need`,
            }),
          ],
        }),
      data: () => points.map((point) => ({ [budget]: point.annual_budget, [delivered]: point.delivered })),
    }),
    choiceMatrix("Facilities chosen by budget", budget, plans, study.candidates),
    table<BudgetPoint>({
      title: "What each budget buys",
      caption: "The best plan within each.",
      rows: points,
      columns: [
        { header: "Yearly budget", unit: study.currency, value: (point) => point.annual_budget },
        { header: "Spent", unit: study.currency, value: (point) => point.total_cost },
        terms.column("Delivered", "demand/year", (point: BudgetPoint) => point.delivered),
        { header: "Need met", value: (point) => point.share, format: format.share },
        growthColumn((point: BudgetPoint) => (point.delivered > 0 ? point : null)),
        facilitiesColumn(study),
      ],
    }),
  ];
}
