import * as Plot from "@observablehq/plot";
import { amountAxis, bars, chart, color, figure, format, termsOf } from "../kit";
import type { Cost, CostPoint, Plan } from "./document";
import { chosenTime, timeAxis } from "./survival";

// Told apart by lightness, and unlike the facilities' colours.
const costParts: readonly { key: keyof Cost; label: string; color: string }[] = [
  { key: "fixed_capital", label: "Fixed capital", color: "#0d3342" },
  { key: "variable_capital", label: "Variable capital", color: "#2a7f9b" },
  { key: "operating", label: "Operating", color: "#9ccbd8" },
  { key: "transport", label: "Transport", color: "#b39b72" },
  { key: "carbon", label: "Carbon price", color: "#5a4a3a" },
  { key: "overhead", label: "Staff and upkeep", color: "#6f8f96" },
  { key: "stock", label: "Stock started", color: "#e0d3ae" },
  { key: "planting", label: "Planting", color: "#56703f" },
];
const usualParts = 4;

/** A plan that was saved before a part existed paid nothing for it. */
export const partOf = (cost: Cost | null, key: keyof Cost) => cost?.[key] ?? 0;

/** The four usual parts, and each other that any of these plans pays. */
export const partsOf = (costs: readonly Cost[]) =>
  costParts.filter(({ key }, index) => index < usualParts || costs.some((cost) => partOf(cost, key) > 0));

export function costBreakdown({ cost, currency, years }: Plan): HTMLElement {
  const parts = partsOf([cost])
    .map((part) => ({ ...part, value: partOf(cost, part.key), share: partOf(cost, part.key) / cost.total }))
    .sort((a, b) => b.value - a.value);
  const label = format.withUnit("Cost", format.perYear(currency));
  return figure({
    title: "Where the money goes",
    caption: years
      ? `A level ${format.money(cost.total, currency)} a year has the plan's present value.`
      : `${format.money(cost.total, currency)} a year, with capital repaid over its life.`,
    draw: (width) =>
      bars(
        width,
        parts.map((part) => ({ ...part, name: part.label, text: `${format.compact(part.value)} (${format.wholeShare(part.share)})` })),
        { label },
      ),
    data: () => parts.map((part) => ({ Part: part.label, [label]: part.value, Share: part.share })),
  });
}

export function costByGrowthTime(plan: Plan): HTMLElement | false {
  const points = plan.cost_by_growth_time ?? [];
  const costs = points.flatMap((point) => point.cost ?? []);
  if (points.length < 2 || costs.length === 0) return false;
  const parts = partsOf(costs);
  const unit = format.perYear(plan.currency);
  const gaps = [
    { status: "infeasible", label: "No plan", shape: "cross", symbol: "times" } as const,
    { status: "stopped", label: "Not solved in time", shape: "ring", symbol: "circle" } as const,
  ]
    .map((gap) => ({ ...gap, color: color.muted, points: points.filter((point) => point.status === gap.status) }))
    .filter((gap) => gap.points.length > 0);
  // Where survival is near nothing the cost is vast, and would flatten the part that matters.
  const dearest = Math.max(...costs.map((cost) => cost.total));
  const ceiling = Math.min(dearest, 5 * plan.cost.total || dearest);
  const step = Math.min(...points.slice(1).map((point, index) => point.growth_time_years - (points[index]?.growth_time_years ?? 0)));
  const stacked = points.flatMap(({ growth_time_years: years, cost }) => {
    let top = 0;
    return (cost ? parts : []).map((part) => {
      const bottom = top;
      const amount = partOf(cost, part.key);
      top = Math.min(ceiling, top + amount);
      const tip = `${format.years(years)}: ${format.compact(partOf(cost, "total"))} in all\n${part.label}: ${format.compact(amount)}`;
      return { from: years - step / 2, to: years + step / 2, bottom, top, fill: part.color, tip };
    });
  });
  return figure({
    title: "Yearly cost against growth time",
    caption: `The best plan at each time allowed${ceiling < dearest ? ", cut off at five times the chosen cost" : ""}.`,
    legend: [...parts, ...gaps],
    draw: (width) =>
      chart(width, {
        marginTop: 46,
        x: timeAxis(width),
        y: amountAxis(format.withUnit("Cost", unit)),
        marks: [
          Plot.rect(stacked, {
            x1: "from",
            x2: "to",
            y1: "bottom",
            y2: "top",
            fill: "fill",
            title: "tip",
            insetLeft: width / points.length > 7 ? 1 : 0,
            shapeRendering: "crispEdges",
          }),
          gaps.map((gap) =>
            Plot.dot(gap.points, { x: "growth_time_years", y: 0, dy: -6, symbol: gap.symbol, r: 2.5, stroke: color.muted }),
          ),
          Plot.ruleY([0], { stroke: color.muted }),
          chosenTime(plan, plan.cost.total, format.money(plan.cost.total, plan.currency), points),
        ],
      }),
    data: () =>
      points.map((point) => ({
        ...timeRow(point),
        [format.withUnit("Total cost", unit)]: point.cost?.total,
        ...Object.fromEntries(parts.map((part) => [format.withUnit(part.label, unit), point.cost?.[part.key]])),
        Facilities: point.facilities?.join("; "),
      })),
  });
}

/** Under a budget the cost barely changes with growth time; what it buys does. */
export function deliveredByGrowthTime(plan: Plan): HTMLElement | false {
  const points = plan.cost_by_growth_time ?? [];
  if (plan.shortfalls.length === 0 || points.length < 2) return false;
  const terms = termsOf(plan);
  const label = `Delivered (${terms.measure("demand/year").unit})`;
  return figure({
    title: "Survivors against growth time",
    caption: "The most that the budget buys at each time allowed.",
    wide: true,
    draw: (width) =>
      chart(width, {
        marginTop: 46,
        x: timeAxis(width),
        y: amountAxis(label),
        marks: [
          Plot.lineY(points, { x: "growth_time_years", y: "delivered", stroke: color.accent, strokeWidth: 2 }),
          chosenTime(plan, plan.delivered, terms.amount(plan.delivered, "demand", format.compact), points),
        ],
      }),
    data: () => points.map((point) => ({ ...timeRow(point), [label]: point.delivered })),
  });
}

const timeRow = (point: CostPoint) => ({ "Growth time (years)": point.growth_time_years, Survival: point.survival, Status: point.status });
