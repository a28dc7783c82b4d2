import * as Plot from "@observablehq/plot";
import { amountAxis, chart, color, figure, format, type LegendItem } from "../kit";
import { exists, type Plan, type PlanDocument } from "./document";

export const timeAxis = (width: number): Plot.ScaleOptions => ({
  label: "Growth time (years)",
  ticks: width / 80,
  tickFormat: format.number,
});

/** A line up through the chosen time to a label above the plot, which runs toward the side with more room. */
export function chosenTime(plan: Plan, y: number, text: string, times: readonly { growth_time_years: number }[]): Plot.Markish {
  const x = plan.growth_time_years;
  const early = x < ((times[0]?.growth_time_years ?? 0) + (times.at(-1)?.growth_time_years ?? 0)) / 2;
  return [
    Plot.ruleX([x], { stroke: color.highlight, insetTop: -3 }),
    Plot.dot([[x, y]], { r: 4.5, fill: color.highlight, stroke: "white" }),
    Plot.text([x], {
      x: (years) => years,
      text: () => `${format.years(x)}: ${text}`,
      frameAnchor: "top",
      textAnchor: early ? "start" : "end",
      dx: early ? -4 : 4,
      dy: -18,
      fill: color.highlight,
      fontWeight: 600,
    }),
  ];
}

export function survivalCurve(plan: PlanDocument): HTMLElement {
  const { form, cutoff, points } = plan.survival_curve;
  const legend: LegendItem[] = [
    { label: form === "table" ? "Survival, from a table" : `Survival, ${form}`, color: color.accent, shape: "line" },
  ];
  if (cutoff > 0) legend.push({ label: `Cutoff, ${format.percent(cutoff)}`, color: color.muted, shape: "dashed" });
  const times = points.map(([years]) => ({ growth_time_years: years }));
  return figure({
    title: "Survival against growth time",
    caption: "The share of stock that survives in the wild, by its time in a facility.",
    legend,
    draw: (width) =>
      chart(width, {
        marginTop: 46,
        x: timeAxis(width),
        y: { ...amountAxis("Survival (%)"), tickFormat: format.percent },
        marks: [
          Plot.areaY(points, { x: "0", y: "1", fill: color.tint, fillOpacity: 0.35 }),
          cutoff > 0 ? Plot.ruleY([cutoff], { stroke: color.muted, strokeDasharray: "4 3" }) : null,
          Plot.ruleY([0], { stroke: color.muted }),
          Plot.line(points, { stroke: color.accent, strokeWidth: 2 }),
          exists(plan) ? chosenTime(plan, plan.survival, `${format.percent(plan.survival)} survive`, times) : null,
        ],
      }),
    data: () => points.map(([years, survival]) => ({ "Growth time (years)": years, Survival: survival })),
  });
}
