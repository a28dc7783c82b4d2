import * as Plot from "@observablehq/plot";
import type { Appraisal, FixedSize, Summary, UncertaintyDocument } from "@schemas/uncertainty";
import { amountAxis, type Child, category, chart, color, figure, format, table, termsOf } from "../kit";
import { namer } from "../plan/document";
import { growthColumn } from "../studies/measures";

interface Choice extends Appraisal {
  name: string;
  color: string;
}

const mostSpecies = 8;

const nameOf = (summary: Summary, id: string) => summary.facilities.find((facility) => facility.id === id)?.name ?? id;
const chanceAxis = (label: string): Plot.ScaleOptions => ({ ...amountAxis(label), domain: [0, 1], tickFormat: format.share });

/** Percentiles 1 to 99 as points. Those in which demand cannot be met have none. */
const points = (percentiles: readonly (number | null)[]) =>
  percentiles.flatMap((amount, index) => (amount === null ? [] : [{ amount, chance: (index + 1) / 100 }]));

export function decisionFigures(study: UncertaintyDocument, decision: Appraisal): Child {
  const { summary, currency } = study;
  const choices = [
    { ...decision, name: "The decision", color: color.highlight },
    summary.cautious && { ...summary.cautious, name: "Cautious", color: category(0) },
    summary.central && { ...summary.central, name: "Central values", color: color.muted },
  ].filter((choice) => choice !== null);
  const cost = (header: string, value: (choice: Choice) => number | null) => ({
    header,
    unit: format.perYear(currency),
    value,
    format: format.compact,
  });
  return [
    table<Choice>({
      title: "Three ways to decide",
      caption:
        "Least expected cost; least cost in the worst tenth of draws; and the plan for the central values. Regret is the extra cost over deciding with hindsight.",
      rows: choices,
      columns: [
        { header: "Choice", value: (choice) => choice.name, swatch: (choice) => choice.color },
        growthColumn((choice: Choice) => choice),
        cost("Expected cost", (choice) => choice.expected_cost),
        cost("Worst tenth", (choice) => choice.worst_tenth_cost),
        cost("Expected regret", (choice) => choice.regret.mean),
        choices.some((choice) => choice.failing_share > 0) && {
          header: "Fails in",
          unit: "draws",
          value: (choice) => choice.failing_share,
          format: format.share,
        },
        {
          header: summary.first_year ? `Facilities in ${summary.first_year}` : "Facilities",
          value: (choice) =>
            format.list(
              choice.facilities.map((id) => nameOf(summary, id)),
              8,
            ),
        },
      ],
    }),
    choices.some((choice) => choice.regret_percentiles.some((amount) => amount)) && regrets(choices, currency),
    [...new Set(summary.by_growth_time.map((at) => at.species))].slice(0, mostSpecies).map((id) => byGrowthTime(study, decision, id)),
  ];
}

function regrets(choices: readonly Choice[], currency: string | null | undefined): HTMLElement {
  return figure({
    title: "What each choice may regret",
    caption: "Further left is better. Each line stops short of its worst 5% of draws.",
    legend: choices.map((choice, index) => ({ label: choice.name, color: choice.color, shape: index === 0 ? "line" : "dashed" })),
    draw: (width) =>
      chart(width, {
        x: { label: format.withUnit("Regret", format.perYear(currency)), tickFormat: format.tick, ticks: width / 90, nice: true },
        y: chanceAxis("Chance of less regret"),
        marks: choices.map((choice, index) =>
          Plot.line(points(choice.regret_percentiles.slice(0, 95)), {
            x: "amount",
            y: "chance",
            stroke: choice.color,
            strokeWidth: index === 0 ? 2.5 : 1.75,
            strokeDasharray: index === 0 ? "none" : "4 3",
          }),
        ),
      }),
    data: () =>
      choices.flatMap((choice) =>
        points(choice.regret_percentiles).map(({ amount, chance }) => ({ choice: choice.name, chance, regret: amount })),
      ),
  });
}

function byGrowthTime(study: UncertaintyDocument, decision: Appraisal, species?: string): HTMLElement | false {
  const { currency } = study;
  const all = study.summary.by_growth_time.filter((at) => at.species === species);
  if (all.length < 2) return false;
  const chosen = { ...decision, growth_time_years: decision.growth_times?.[species ?? ""] ?? decision.growth_time_years };
  // Near zero survival the cost runs off any scale, and would flatten the part that matters.
  const shown = all.filter((at) => at.worst_tenth_cost <= 2.5 * (decision.worst_tenth_cost ?? Infinity));
  const x = "growth_time_years";
  return figure({
    title: species ? `Cost against the growth time of ${namer(study.species ?? [])(species)}` : "Cost against growth time",
    caption: "With the rest of the decision held. Where the line is flat, the exact time matters little.",
    legend: [
      { label: "Expected", color: color.accent, shape: "line" },
      { label: "Worst tenth", color: color.accent, shape: "dashed" },
      { label: "The decision", color: color.highlight, shape: "dot" },
    ],
    draw: (width) =>
      chart(width, {
        x: { label: "Growth time (years)", tickFormat: format.number, ticks: width / 90, zero: true },
        y: amountAxis(format.withUnit("Yearly cost", currency)),
        marks: [
          Plot.line(shown, { x, y: "worst_tenth_cost", stroke: color.accent, strokeDasharray: "4 3" }),
          Plot.line(shown, { x, y: "expected_cost", stroke: color.accent, strokeWidth: 2.5 }),
          Plot.dot([chosen], { x, y: "expected_cost", r: 5.5, fill: color.highlight, stroke: "white" }),
        ],
      }),
    data: () => all,
  });
}

export function fixedSizeFigures(study: UncertaintyDocument, size: FixedSize): Child {
  const { summary } = study;
  const terms = termsOf(study);
  const { unit, factor } = terms.measure("m²");
  const floor = (area: number) => terms.amount(area, "m²", format.whole);
  const { floor_area_m2: built, floor_area_m2_for_90: safe } = size;
  const marked = [
    {
      amount: built,
      chance: size.chance,
      label: `Central values: ${floor(built)}, ${format.share(size.chance)}`,
      color: color.ink,
    },
    ...(safe === null ? [] : [{ amount: safe, chance: 0.9, label: `For a 90% chance: ${floor(safe)}`, color: color.highlight }]),
  ];
  const curve = points(size.floor_percentiles_m2);
  // Where every draw needs much the same floor, an axis fitted to them would have ticks that all read alike.
  const isNarrow = [...curve, ...marked].every(({ amount }) => Math.abs(amount - built) < 0.01 * built);
  return [
    figure({
      title: summary.first_year ? `Chance of meeting demand in ${summary.first_year}` : "Chance of meeting demand",
      caption: "For the decision, built at one size with each facility keeping its share of the stock.",
      wide: true,
      legend: marked.map((mark) => ({ label: mark.label, color: mark.color, shape: "dot" })),
      draw: (width) =>
        chart(width, {
          x: {
            label: `Floor area, all facilities (${unit})`,
            transform: (area) => area * factor,
            domain: isNarrow ? [0.9 * built * factor, 1.1 * built * factor] : undefined,
            tickFormat: format.compact,
            ticks: width / 90,
            nice: true,
          },
          y: chanceAxis("Chance"),
          marks: [
            Plot.line(curve, { x: "amount", y: "chance", stroke: color.accent, strokeWidth: 2.5 }),
            marked.map((mark) => Plot.dot([mark], { x: "amount", y: "chance", r: 5.5, fill: mark.color, stroke: "white" })),
          ],
        }),
      data: () => curve.map(({ amount, chance }) => ({ floor_area_m2: amount, chance })),
    }),
    size.facilities.length > 0 &&
      table<FixedSize["facilities"][number]>({
        title: "Floor at each facility",
        caption: "Every facility grows by the same share.",
        rows: size.facilities,
        columns: [
          { header: "Facility", value: (facility) => nameOf(summary, facility.id) },
          terms.column("For the central values", "m²", (facility) => facility.floor_area_m2),
          terms.column("For a 90% chance", "m²", (facility) => facility.floor_area_m2_for_90),
        ],
      }),
  ];
}
