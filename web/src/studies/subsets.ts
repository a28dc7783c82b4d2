import * as Plot from "@observablehq/plot";
import { amountAxis, bars, type Child, chart, color, figure, format, nameRows, table } from "../kit";
import { type AnswerOf, hasPlan, type Studied, type Tally } from "./document";
import { inkOn, shade } from "./heat";
import { facilitiesColumn, labelOf, measuresOf, rowsOf, sampleNote, valuesOf } from "./measures";

type Subsets = AnswerOf<"subsets">;

const mostRows = 24;

export function subsetFigures(answer: Subsets, study: Studied): Child {
  if (answer.summary.plans === 0) return false;
  const ranked = answer.summary.facilities.toSorted((a, b) => b.share - a.share);
  return [
    frequency(answer, ranked),
    byCount(answer, ranked.slice(0, mostRows)),
    counts(answer),
    histogram(answer, study),
    networks(answer, study),
  ];
}

function frequency({ summary }: Subsets, ranked: readonly Tally[]): HTMLElement {
  const items = ranked.slice(0, mostRows).map(({ name, share }) => ({ name, value: share, text: format.share(share) }));
  return figure({
    title: "How often each facility is chosen",
    caption: `Among the best plans for ${format.count(summary.plans, "random set")} of sites${ranked.length > mostRows ? `; the first ${mostRows} of ${format.whole(ranked.length)}` : ""}.`,
    draw: (width) => bars(width, items, { label: "Share of plans (%)", format: format.percent, most: 1 }),
    data: () => ranked.map(({ name, runs, share }) => ({ Facility: name, Plans: runs, Share: share })),
  });
}

function byCount({ summary }: Subsets, shown: readonly Tally[]): HTMLElement {
  const cells = summary.counts.flatMap(({ open, facilities }) =>
    shown.map(({ id }, row) => ({ open, row, share: facilities.find((facility) => facility.id === id)?.share ?? 0 })),
  );
  return figure({
    title: "The same, by number of facilities",
    caption: "Among the plans that open that many, the share that choose each.",
    draw: (width) => {
      const layout = nameRows(
        width,
        shown.map(({ name }) => name),
      );
      const each = (width - (layout.marginLeft ?? 0) - 18) / summary.counts.length;
      const ticks = summary.counts.map(({ open }) => open).filter((_, index) => index % Math.ceil(28 / each) === 0);
      const place = { x: "open", y: "row" };
      return chart(width, {
        ...layout,
        x: { type: "band", label: "Facilities in the plan", padding: 0.04, tickSize: 0, ticks },
        y: { ...layout.y, padding: 0.08 },
        marks: [
          Plot.cell(cells, {
            ...place,
            fill: ({ share }) => (share > 0 ? shade(share) : "#f3f3f3"),
            title: ({ share }) => format.share(share),
          }),
          Plot.text(each > 38 ? cells : [], { ...place, text: ({ share }) => format.wholeShare(share), fill: ({ share }) => inkOn(share) }),
        ],
      });
    },
    data: () =>
      summary.counts.flatMap(({ open, facilities }) =>
        facilities.map(({ name, runs, share }) => ({ "Facilities in the plan": open, Facility: name, Plans: runs, Share: share })),
      ),
  });
}

const shareAxis = { ...amountAxis("Share of plans (%)"), tickFormat: format.percent };

function counts({ summary }: Subsets): HTMLElement {
  const usual = summary.counts.reduce((best, each) => (each.runs > best.runs ? each : best));
  return figure({
    title: "How many facilities are opened",
    caption: `Most often ${format.whole(usual.open)}, in ${format.share(usual.share)} of the plans.`,
    draw: (width) => {
      const every = Math.ceil((40 * summary.counts.length) / (width - 66));
      const ticks = summary.counts.map(({ open }) => open).filter((_, index) => index % every === 0);
      const place = { x: "open", y: "share" };
      return chart(width, {
        height: 240,
        marginTop: 40,
        x: { type: "band", label: "Facilities in the plan", padding: 0.3, tickSize: 0, ticks },
        y: shareAxis,
        marks: [
          Plot.barY(summary.counts, { ...place, fill: color.accent }),
          Plot.text(every === 1 ? summary.counts : [], {
            ...place,
            text: ({ share }) => format.wholeShare(share),
            dy: -9,
            fill: color.ink,
            stroke: "white",
          }),
          Plot.ruleY([0], { stroke: color.muted }),
        ],
      });
    },
    data: () => summary.counts.map(({ open, runs, share }) => ({ "Facilities in the plan": open, Plans: runs, Share: share })),
  });
}

/** Of the cost or, under a budget, of the survivors. */
function histogram(answer: Subsets, study: Studied): HTMLElement | false {
  const [measure] = measuresOf(answer.runs, study);
  const values = measure ? valuesOf(answer.runs, measure).sort((a, b) => a - b) : [];
  if (!measure || values[0] === values.at(-1)) return false;
  const [low, high] = [0.1, 0.9].map((share) => measure.say(values[Math.round(share * (values.length - 1))] ?? 0));
  return figure({
    title: `${measure.name} of the plans`,
    caption: `Eight in ten lie between ${low} and ${high}.${sampleNote(answer)}`,
    draw: (width) =>
      chart(width, {
        height: 240,
        marginTop: 40,
        x: { label: labelOf(measure), ticks: width / 80, tickFormat: format.tick },
        y: shareAxis,
        marks: [
          Plot.rectY(values, {
            ...Plot.binX({ y: "proportion" }, { thresholds: Math.min(24, Math.ceil(Math.sqrt(values.length))) }),
            fill: color.accent,
          }),
          Plot.ruleY([0], { stroke: color.muted }),
        ],
      }),
    data: () => rowsOf(answer.runs, measure),
  });
}

function networks(answer: Subsets, study: Studied): HTMLElement {
  const plans = answer.runs.filter(hasPlan);
  const tallies = new Map<string, { facilities: string[]; plans: number }>();
  for (const { facilities = [] } of plans) {
    const key = JSON.stringify(facilities);
    tallies.set(key, { facilities, plans: (tallies.get(key)?.plans ?? 0) + 1 });
  }
  const rows = [...tallies.values()].sort((a, b) => b.plans - a.plans).slice(0, 8);
  return table<(typeof rows)[number]>({
    title: "The networks chosen most",
    caption: `The plans open ${format.count(tallies.size, "set")} of facilities.${sampleNote(answer)}`,
    rows,
    columns: [
      facilitiesColumn(study),
      { header: "Plans", value: (row) => row.plans },
      { header: "Share", value: (row) => row.plans / plans.length, format: format.share },
    ],
  });
}
