import * as Plot from "@observablehq/plot";
import { chart, color, figure, format, panels, stack, svgEl } from "../kit";
import { symbol } from "../kit/legend";
import { font } from "../kit/palette";
import { fitText, textWidth } from "../kit/text";
import { type Axis, hasPlan, type Run, type Setting } from "./document";
import { labelOf, type Measure, outcome, rowsOf, valuesOf } from "./measures";

export interface Grid {
  /** Where it is one of several. */
  title?: string;
  runs: readonly Run[];
}

type Side = Omit<Axis, "values">;

/** One measure over two keys: a heat map for each grid, all on one scale of colour. */
export function heatMaps(title: string, caption: string, measure: Measure, grids: readonly Grid[], across: Side, up: Side): HTMLElement {
  const runs = grids.flatMap((grid) => grid.runs);
  const scale = colorScale(measure, valuesOf(runs, measure));
  const draws = grids.map((grid) => (width: number) => heatMap(width, grid, measure, scale, across, up));
  return figure({
    title,
    caption,
    wide: grids.length > 1,
    draw: (width) => stack([colorBar(width, measure, scale, !runs.every(hasPlan)), panels(width, 158, draws)]),
    data: () => rowsOf(runs, measure),
  });
}

interface ColorScale {
  /** How far along the scale a value lies. */
  fraction: (value: number) => number;
  ticks: number[];
  steps: number;
  log?: boolean;
  write: (value: number) => string;
}

// It darkens all the way, so it reads the same with any colour vision and in grey.
const ramp = Plot.scale({ color: { scheme: "ylgnbu", domain: [0, 1], range: [0.1, 0.95] } });
export const shade = (fraction: number): string => ramp.apply(fraction);
export const inkOn = (fraction: number) => (fraction > 0.56 ? "white" : color.ink);

function colorScale(measure: Measure, values: readonly number[]): ColorScale {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (most - least <= 1e-9 * most || (measure.whole && most - least < 10)) {
    const ticks = Array.from({ length: Math.round(most - least) + 1 }, (_, index) => least + index);
    const fraction = (value: number) => (Math.round(value - least) + 0.5) / ticks.length;
    return { fraction, ticks, steps: ticks.length, write: measure.brief };
  }
  const type = measure.ratio && least > 0 && most / least > 8 ? "log" : "linear";
  const line = Plot.scale({ x: { type, domain: [least, most], range: [0, 1] } });
  const at = (along: number) => Number(line.invert?.(along));
  // Values this close would all read the same if they were shortened.
  if (most / least < 1.05) return { fraction: line.apply, ticks: [least, most], steps: 48, write: format.number };
  const between = [1 / 3, 2 / 3].map((along) => Number(at(along).toPrecision(most / least < 1.5 ? 3 : 2)));
  return {
    fraction: line.apply,
    ticks: [least, ...between.map((value) => (measure.whole ? Math.round(value) : value)), most],
    steps: 48,
    log: type === "log",
    write: measure.brief,
  };
}

function colorBar(width: number, measure: Measure, scale: ColorScale, anyMissing: boolean): SVGSVGElement {
  const length = Math.min(width - (anyMissing ? 84 : 8), 300, scale.steps * 44);
  const step = length / scale.steps;
  const swatches = Array.from({ length: scale.steps }, (_, index) =>
    svgEl("rect", { x: index * step, y: 18, width: step + 0.5, height: 10, fill: shade((index + 0.5) / scale.steps) }),
  );
  const ticks = scale.ticks.map((value) => {
    const along = scale.fraction(value);
    const anchor = along < 0.01 ? "start" : along > 0.99 ? "end" : "middle";
    return svgEl("text", { x: along * length, y: 42, "text-anchor": anchor }, scale.write(value));
  });
  const missing = svgEl(
    "g",
    { transform: `translate(${length + 16},17)` },
    symbol({ color: color.muted, shape: "cross" }),
    svgEl("text", { x: 20, y: 10 }, "No plan"),
  );
  const attributes = { width, height: 46, "font-family": font, "font-size": 12, fill: color.muted };
  return svgEl(
    "svg",
    attributes,
    svgEl("text", { y: 12 }, labelOf(measure), scale.log && ", on a log scale"),
    swatches,
    ticks,
    anyMissing && missing,
  );
}

function heatMap(width: number, { title, runs }: Grid, measure: Measure, scale: ColorScale, across: Side, up: Side): SVGSVGElement {
  const [xs, ys] = [valuesAlong(runs, across.key), valuesAlong(runs, up.key)];
  const widest = (values: readonly Setting[]) => Math.max(...values.map((value) => textWidth(tickOf(value), 11)));
  const left = Math.min(width * 0.3, widest(ys));
  const margins = { marginTop: title ? 42 : 24, marginLeft: left + 8, marginRight: 6, marginBottom: 38 };
  const cellWidth = (width - left - 14) / xs.length;
  const plotHeight = Math.min(300, ys.length * Math.min(40, Math.max((width - 36) / xs.length, 13)));
  const cellHeight = plotHeight / ys.length;
  const every = typeof xs[0] === "number" ? Math.ceil((widest(xs) + 10) / cellWidth) : 1;

  const cells = runs.map((run) => {
    const value = measure.of(run);
    const [x, y] = [run.parameters[across.key] ?? null, run.parameters[up.key] ?? null];
    const said = value == null ? outcome(run) : `${labelOf(measure)}: ${format.number(value)}`;
    const tip = `${across.label}: ${format.setting(x)}\n${up.label}: ${format.setting(y)}\n${said}`;
    return { x, y, tip, along: value == null ? null : scale.fraction(value), text: value == null ? "" : scale.write(value) };
  });
  const written = cellHeight >= 16 && cells.every((cell) => textWidth(cell.text, 11) + 5 < cellWidth);
  const place = { x: "x", y: "y" };
  const axis = (side: Side) =>
    ({ type: "band", padding: 0, round: false, tickSize: 0, label: fitText(format.withUnit(side.label, side.unit), width) }) as const;
  return chart(width, {
    ...margins,
    height: Math.round(plotHeight + margins.marginTop + margins.marginBottom),
    x: { ...axis(across), domain: xs },
    y: { ...axis(up), domain: ys.toReversed() },
    marks: [
      Plot.axisX(thinned(xs, every), {
        tickSize: 0,
        tickPadding: 5,
        fontSize: 11,
        text: (value) => fitText(tickOf(value), cellWidth * every - 4, 11),
        label: axis(across).label,
        labelAnchor: "center",
      }),
      Plot.axisY(thinned(ys, Math.ceil(16 / cellHeight)), {
        tickSize: 0,
        tickPadding: 5,
        fontSize: 11,
        text: (value) => fitText(tickOf(value), left, 11),
        label: null,
      }),
      heading(axis(up).label, -left - 8, -17, {}),
      title ? heading(fitText(title, width, 13, 600), -left - 8, -36, { fill: color.ink, fontSize: 13, fontWeight: 600 }) : null,
      Plot.cell(cells, {
        ...place,
        fill: (cell) => (cell.along === null ? "#f3f3f3" : shade(cell.along)),
        inset: Math.min(cellWidth, cellHeight) > 9 ? 0.5 : 0,
        shapeRendering: "crispEdges",
        title: "tip",
      }),
      Plot.dot(
        cells.filter((cell) => cell.along === null),
        {
          ...place,
          symbol: "times",
          r: Math.min(4, cellWidth / 4, cellHeight / 4),
          stroke: color.muted,
          strokeWidth: 1,
          pointerEvents: "none",
        },
      ),
      Plot.text(written ? cells : [], {
        ...place,
        text: "text",
        fill: (cell) => inkOn(cell.along ?? 0),
        fontSize: 11,
        pointerEvents: "none",
      }),
    ],
  });
}

const heading = (text: string, dx: number, dy: number, style: Plot.TextOptions) =>
  Plot.text([text], { frameAnchor: "top-left", dx, dy, ...style });

const thinned = <T>(values: readonly T[], every: number) => values.filter((_, index) => index % every === 0);

export const tickOf = (value: Setting) => (typeof value === "number" ? format.tick(value) : format.setting(value));

/** The values that these runs give a key: numbers in order, then anything else as it came. */
export function valuesAlong(runs: readonly Run[], key: string): Setting[] {
  const values = [...new Set(runs.map((run) => run.parameters[key] ?? null))];
  const numbers = values.filter((value) => typeof value === "number").sort((a, b) => a - b);
  return [...numbers, ...values.filter((value) => typeof value !== "number")];
}
