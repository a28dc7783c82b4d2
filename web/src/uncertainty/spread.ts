import * as Plot from "@observablehq/plot";
import type { UncertaintyDocument } from "@schemas/uncertainty";
import { type Child, chart, color, figure, format, nameRows, panels, table, termsOf } from "../kit";

const mostFacilities = 25;
const bars = 24;

export function spreadFigures(study: UncertaintyDocument): Child {
  const terms = termsOf(study);
  const floor = terms.measure("m²");
  const kinds = [
    { key: "total_cost", label: format.withUnit("Yearly cost", study.currency), factor: 1 },
    { key: "growth_time_years", label: "Growth time (years)", factor: 1 },
    { key: "floor_area_m2", label: format.withUnit("Floor area", floor.unit), factor: floor.factor },
    { key: "delivered", label: format.capital(terms.measure("demand/year").unit), factor: 1 },
  ] as const;
  const measures = kinds.flatMap(({ key, label, factor }) => {
    const given = study.summary.spread[key];
    if (!given) return [];
    const spread = { p10: (given.p10 ?? 0) * factor, p50: (given.p50 ?? 0) * factor, p90: (given.p90 ?? 0) * factor };
    const values = study.runs.flatMap((run) => run[key] ?? []).map((value) => value * factor);
    return [{ label, spread, bins: histogram(values, spread) }];
  });
  type Row = (typeof measures)[number];
  const draw = ({ label, spread, bins }: Row, width: number) =>
    chart(width, {
      height: 210,
      marginLeft: 38,
      x: { label, tickFormat: format.tick, ticks: width / 80 },
      y: { label: "Share of plans", grid: true, ticks: 4, nice: true, tickFormat: format.wholeShare },
      marks: [
        Plot.rectY(bins, { x1: "from", x2: "to", y: "share", fill: color.tint, stroke: "white", strokeWidth: 0.5 }),
        Plot.ruleX([spread.p10, spread.p90], { stroke: color.accent, strokeWidth: 1.5, strokeDasharray: "4 3" }),
        Plot.ruleX([spread.p50], { stroke: color.accent, strokeWidth: 2 }),
      ],
    });
  return [
    figure({
      title: "The spread of plans",
      caption: "Each draw has its own best plan here. The last bar also holds any that lie far beyond it.",
      wide: true,
      legend: [
        { label: "P50", color: color.accent, shape: "line" },
        { label: "P10 and P90", color: color.accent, shape: "dashed" },
      ],
      draw: (width) =>
        panels(
          width,
          270,
          measures.map((measure) => (each: number) => draw(measure, each)),
        ),
      data: () => measures.flatMap(({ label, bins }) => bins.map((bin) => ({ measure: label, ...bin }))),
    }),
    table<Row>({
      title: "Percentiles",
      caption: "One plan in ten lies below P10, and one in ten above P90.",
      rows: measures,
      columns: [
        { header: "Measure", value: (row) => row.label },
        ...(["p10", "p50", "p90"] as const).map((key) => ({
          header: key.toUpperCase(),
          value: (row: Row) => row.spread[key],
          format: format.compact,
        })),
      ],
    }),
    chosen(study),
  ];
}

/** Values on a grid, as growth times are, get bars of whole steps: other widths would comb the shape. */
function histogram(values: readonly number[], { p10, p90 }: Record<"p10" | "p90", number>) {
  const ordered = values.toSorted((a, b) => a - b);
  const [least = 0] = ordered;
  const span = Math.min(ordered.at(-1) ?? 0, p90 > p10 ? p90 + 1.5 * (p90 - p10) : Infinity) - least;
  const gaps = ordered.slice(1).map((value, index) => value - (ordered[index] ?? value));
  const step = span > 0 ? Math.min(...gaps.filter((gap) => gap > span * 1e-9)) : Math.abs(least) / 10 || 1;
  const width = Math.max(Math.ceil(span / bars / step - 1e-9), 1) * step;
  const start = least - Math.min(step, width) / 2;
  const counts: number[] = Array(Math.floor((least + span - start) / width) + 1).fill(0);
  for (const value of ordered) {
    const index = Math.min(Math.floor((value - start) / width), counts.length - 1);
    counts[index] = (counts[index] ?? 0) + 1;
  }
  return counts.map((count, index) => ({
    from: start + index * width,
    to: start + (index + 1) * width,
    share: count / Math.max(ordered.length, 1),
  }));
}

function chosen({ summary }: UncertaintyDocument): HTMLElement {
  const all = summary.facilities
    .map((facility) => ({ ...facility, in_decision: summary.decision?.facilities.includes(facility.id) ?? false }))
    .toSorted((a, b) => b.share - a.share);
  const rows = all.slice(0, mostFacilities).map((facility, index) => ({ ...facility, index }));
  return figure({
    title: "How often each facility is chosen",
    caption: `A facility that nearly every draw chooses is safe to build whatever is learned.${all.length > rows.length ? ` The first ${rows.length} are shown.` : ""}`,
    wide: true,
    legend: summary.decision
      ? [
          { label: "Opened by the decision", color: color.accent },
          { label: "Not opened", color: color.faint },
        ]
      : [],
    draw: (width) =>
      chart(width, {
        ...nameRows(
          width,
          rows.map((row) => row.name),
          26,
        ),
        marginRight: 44,
        x: { label: "Share of plans", domain: [0, 1], grid: true, ticks: 5, tickFormat: format.wholeShare },
        marks: [
          Plot.barX(rows, { x: "share", y: "index", fill: (row) => (row.in_decision || !summary.decision ? color.accent : color.faint) }),
          Plot.text(rows, {
            x: "share",
            y: "index",
            text: (row) => format.wholeShare(row.share),
            textAnchor: "start",
            dx: 6,
            fill: color.ink,
          }),
        ],
      }),
    data: () => all,
  });
}
