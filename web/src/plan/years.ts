import * as Plot from "@observablehq/plot";
import { amountAxis, chart, color, figure, format, type LegendItem, table, termsOf } from "../kit";
import { countsPlanted, type Plan, sum, type Year } from "./document";

/** A plan with a horizon. */
export type Staged = Plan & Required<Pick<Plan, "years" | "schedule" | "present_value">>;

export const isStaged = (plan: Plan): plan is Staged => plan.years !== undefined;

/** What is paid out in a year: capital when it is spent, and running costs. */
export const cash = (year: Year) => year.capital_spent + year.running_cost;

export const deliversEarly = (plan: Plan) => plan.scenario["horizon.early_delivery"] === true;

/** A band a year, with as many of them named as fit. */
export function yearAxis(years: readonly Year[], width: number): Plot.ScaleOptions {
  const domain = years.map(({ year }) => year);
  const step = Math.ceil((domain.length * 38) / width);
  return { type: "band", label: null, domain, padding: 0.2, tickFormat: String, ticks: domain.filter((_, index) => index % step === 0) };
}

function yearChart(plan: Staged, width: number, label: string, marks: Plot.Markish[]): SVGSVGElement {
  return chart(width, {
    marginBottom: 26,
    height: Math.round(Math.min(280, Math.max(200, width * 0.5))),
    x: yearAxis(plan.years, width - 66),
    y: amountAxis(label),
    marks: [...marks, Plot.ruleY([0], { stroke: color.muted })],
  });
}

const capital: LegendItem = { label: "Capital", color: "#0d3342" };
const running: LegendItem = { label: "Running costs", color: "#9ccbd8" };

export function cashFlow(plan: Staged): HTMLElement {
  const { years, currency } = plan;
  const most = years.reduce((dearest, year) => (cash(year) > cash(dearest) ? year : dearest));
  return figure({
    title: "What it costs, and when",
    caption: `${format.money(sum(years, cash), currency)} in all; the most is ${format.money(cash(most), currency)}, in ${most.year}.`,
    legend: [capital, running],
    draw: (width) =>
      yearChart(plan, width, format.withUnit("Spent", currency), [
        Plot.barY(years, { x: "year", y: "running_cost", fill: running.color }),
        Plot.barY(years, { x: "year", y1: "running_cost", y2: cash, fill: capital.color }),
      ]),
    data: () =>
      years.map((year) => ({
        Year: year.year,
        [format.withUnit(capital.label, currency)]: year.capital_spent,
        [format.withUnit(running.label, currency)]: year.running_cost,
      })),
  });
}

export function cashFlowTable(plan: Staged): HTMLElement {
  const terms = termsOf(plan);
  const amount = (header: string, unit: string, of: (year: Year) => number) => ({ ...terms.column(header, unit, of), summed: true });
  const present = (year: Year) => year.discount * cash(year);
  const differs = Math.abs(sum(plan.years, present) - plan.present_value) > 1e-6 * plan.present_value;
  const own = format.money(plan.present_value, plan.currency);
  const [first] = plan.schedule;
  const isEarly = first?.ready_by && !first.ready_by.endsWith(String(first.year));
  const captions = [
    "Capital counts in the year that it is spent, and the costs of stock in the year of its release.",
    isEarly && `The first floor is counted in ${first.year}, but must be ready by ${first.ready_by} to grow that year's stock.`,
    differs && `The plan's own present value, ${own}, counts only the repayments that fall in these years, since what is built serves on.`,
  ];
  return table<Year>({
    title: "Cash flow",
    caption: captions.filter(Boolean).join(" "),
    rows: plan.years,
    paged: false,
    columns: [
      { header: "Year", value: (year) => String(year.year) },
      amount("Capital", "money", (year) => year.capital_spent),
      amount("Running costs", "money", (year) => year.running_cost),
      amount("Total", "money", cash),
      amount("Present value", "money", present),
      amount("Target", "demand", (year) => year.demand),
      !countsPlanted(plan) && amount("Delivered", "demand", (year) => year.delivered),
      amount("Released", "units", (year) => year.production),
      countsPlanted(plan) && amount("Surviving", "survivors", (year) => year.survivors),
    ],
  });
}

/** Year by year, or all so far. Where demand is due by its year and not in it, only the second can fall short. */
export function againstTarget(plan: Staged, { soFar }: { soFar: boolean }): HTMLElement {
  const terms = termsOf(plan);
  const { unit } = terms.measure("demand");
  const rows = plan.years.map((year, index) => {
    const counted = soFar ? plan.years.slice(0, index + 1) : [year];
    return { year: year.year, target: sum(counted, (each) => each.demand), delivered: sum(counted, (each) => each.delivered) };
  });
  const target = sum(plan.years, (year) => year.demand);
  const delivered = sum(plan.years, (year) => year.delivered);
  const met = plan.shortfalls.length > 0 ? `${format.share(delivered / target)} of the target` : "which meets the target";
  // One year's work is not measured against all that falls due in it.
  const hasTargets = soFar || !deliversEarly(plan);
  const targets = rows.filter((row) => hasTargets && row.target > 0);
  const legend: LegendItem[] = [
    { label: "Delivered", color: color.accent },
    { label: deliversEarly(plan) ? "Due" : "Target", color: color.highlight, shape: "line" },
  ];
  return figure({
    title: `Delivered ${soFar ? "so far" : "each year"}${hasTargets ? ", against the target" : ""}`,
    caption: `${terms.amount(delivered, "demand", format.compact)} in all, ${met}.`,
    legend: hasTargets ? legend : [],
    draw: (width) =>
      yearChart(plan, width, format.capital(unit), [
        Plot.barY(rows, { x: "year", y: "delivered", fill: color.accent }),
        Plot.tickY(targets, { x: "year", y: "target", stroke: color.highlight, strokeWidth: 2.5, inset: -2 }),
      ]),
    data: () => rows.map((row) => ({ Year: row.year, [`Target (${unit})`]: row.target, [`Delivered (${unit})`]: row.delivered })),
  });
}

export function floorByYear(plan: Staged): HTMLElement {
  const { unit, factor } = termsOf(plan).measure("m²");
  const rows = plan.years.map(({ year, facilities }) => ({
    year,
    kept: factor * sum(facilities, (facility) => facility.floor_area_m2),
    used: factor * sum(facilities, (facility) => facility.used_area_m2),
  }));
  const share = sum(rows, (row) => row.used) / (sum(rows, (row) => row.kept) || 1);
  return figure({
    title: "Floor kept against floor used",
    caption: `Over the years, stock fills ${format.wholeShare(share)} of the floor at each year's peak.`,
    legend: [
      { label: "Used", color: color.accent },
      { label: "Kept but idle", color: color.tint },
    ],
    draw: (width) =>
      yearChart(plan, width, `Floor (${unit})`, [
        Plot.barY(rows, { x: "year", y: "kept", fill: color.tint }),
        Plot.barY(rows, { x: "year", y: "used", fill: color.accent }),
      ]),
    data: () => rows.map((row) => ({ Year: row.year, [`Kept (${unit})`]: row.kept, [`Used (${unit})`]: row.used })),
  });
}
