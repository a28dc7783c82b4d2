import * as Plot from "@observablehq/plot";
import { chart, color, figure, nameRows } from "../kit";
import { fitText, textWidth } from "../kit/text";

export interface Choice {
  /** What sets this plan apart, as a tick on the axis. */
  tick: string;
  facilities: readonly string[];
}

const mostRows = 24;

/** Which facilities each of a row of plans opens. Those that no plan opens are left out. */
export function choiceMatrix(title: string, label: string, plans: readonly Choice[], candidates: readonly { id: string; name: string }[]) {
  const opened = plans.map((plan) => new Set(plan.facilities));
  const all = candidates
    .map((candidate) => ({ ...candidate, times: opened.filter((ids) => ids.has(candidate.id)).length }))
    .filter(({ times }) => times > 0)
    .sort((a, b) => b.times - a.times);
  // Where not all fit, those that every plan opens say least.
  const shown = all.length <= mostRows ? all : all.filter(({ times }) => times < plans.length).slice(0, mostRows);
  if (shown.length === 0 || plans.length < 2) return false;
  const cells = shown.flatMap(({ id }, row) => opened.map((ids, column) => ({ row, column, open: ids.has(id) })));
  return figure({
    title,
    caption: `${all.every(({ times }) => times === plans.length) ? "Every plan opens the same facilities" : "A dark cell is an open facility"}.${shown.length < all.length ? ` These are ${shown.length} that come and go; the download has all.` : ""}`,
    draw: (width) => {
      const layout = nameRows(
        width,
        shown.map(({ name }) => name),
      );
      const each = (width - (layout.marginLeft ?? 0) - 18) / plans.length;
      const every = Math.ceil((Math.min(70, Math.max(...plans.map(({ tick }) => textWidth(tick)))) + 8) / each);
      return chart(width, {
        ...layout,
        x: {
          type: "band",
          label: fitText(label, width * 0.8),
          padding: each > 8 ? 0.1 : 0,
          round: false,
          tickSize: 0,
          ticks: [...plans.keys()].filter((column) => column % every === 0),
          tickFormat: (column: number) => fitText(plans[column]?.tick ?? "", each * every - 6),
        },
        marks: [
          Plot.cell(cells, { x: "column", y: "row", fill: (cell) => (cell.open ? color.accent : "#eef2f3"), shapeRendering: "crispEdges" }),
        ],
      });
    },
    data: () =>
      plans.flatMap(({ tick }, column) => all.map(({ id, name }) => ({ [label]: tick, Facility: name, Open: opened[column]?.has(id) }))),
  });
}
