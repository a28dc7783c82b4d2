import * as Plot from "@observablehq/plot";
import { chart, nameRows } from "./chart";
import { type Format, tick } from "./format";
import { color } from "./palette";
import { textWidth } from "./text";

export interface Bar {
  name: string;
  /** Null where there is nothing to measure; its text then says why. */
  value: number | null;
  /** Written at its end. */
  text: string;
  color?: string;
}

/** A bar a name, each with its value in words at its end. `most` fixes the end of the axis. */
export function bars(
  width: number,
  items: readonly Bar[],
  axis: { label: string; format?: Format; most?: number; whole?: boolean },
): SVGSVGElement {
  const rows = items.map((item, row) => ({ ...item, row, end: Math.max(0, item.value ?? 0) }));
  const layout = nameRows(
    width,
    items.map((item) => item.name),
  );
  const least = Math.min(0, ...items.map((item) => item.value ?? 0));
  const most = axis.most ?? (Math.max(...rows.map((row) => row.end)) || (least < 0 ? 0 : 1));
  // The longest plot that still leaves every text room to the right of its bar.
  const room = width - (layout.marginLeft ?? 0);
  const length = Math.min(
    room - 16,
    ...rows.map((row) => ((room - textWidth(row.text) - 8) * (most - least)) / (row.end - least || 1e-300)),
  );
  return chart(width, {
    ...layout,
    marginRight: room - Math.max(length, 40),
    x: {
      label: axis.label,
      domain: [least, most],
      grid: true,
      ticks: Math.min(Math.max(2, length / 64), axis.whole ? Math.min(most, 7) : 7),
      tickFormat: axis.format ?? tick,
    },
    marks: [
      Plot.barX(rows, { y: "row", x: "value", fill: (row) => row.color ?? color.accent }),
      Plot.ruleX([0], { stroke: color.muted }),
      Plot.text(rows, { y: "row", x: "end", text: "text", textAnchor: "start", dx: 6, fill: color.ink, stroke: "white" }),
    ],
  });
}
