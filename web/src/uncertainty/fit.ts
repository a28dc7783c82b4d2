import * as Plot from "@observablehq/plot";
import type { Estimate, Fit, FitDocument, FormFit, SpeciesFit } from "@schemas/fit";
import { amountAxis, type Content, category, chart, color, el, figure, format, notes, prose, section, table } from "../kit";

// A form keeps its colour whatever its rank.
const forms = ["asymptotic", "linear", "logistic", "pseudo-gamma"];
const colorOf = (fit: FormFit) => category(forms.indexOf(fit.form));
const short = (value: number) => format.number(Math.abs(value) < 1e-4 ? 0 : Number(value.toPrecision(3)));
const timesTried = (fit: Fit) => `${short(fit.shortest_years)} to ${short(fit.longest_years)}`;

export function fitView(fit: FitDocument): Content {
  if (fit.species.length > 0) return speciesView(fit);
  const [best] = fit.forms;
  return {
    kind: "Survival fit",
    findings: fit.findings,
    keyFigures: [
      { label: "Best form", value: best.form, note: `${format.wholeShare(best.weight)} of the weight` },
      { label: "Highest survival", value: format.percent(best.p_max.value), note: interval(best.p_max, format.percent) },
      { label: "Batches", value: format.whole(fit.batch_count), note: `${format.whole(fit.deployed)} units released` },
      { label: "Times tried", value: timesTried(fit), note: "years in the facility" },
    ],
    sections: [
      section("The curves", notes("What time means here", [fit.time_means]), fitFigures(fit)),
      section(
        "To paste into a scenario",
        prose(['This is the best curve alone. To carry the doubt in it into a decision, write trials = "FILE" under [survival] instead.']),
        el("pre", {}, fit.survival_toml),
      ),
      columnsRead(fit),
    ],
  };
}

function speciesView(fit: FitDocument): Content {
  const parameter = (header: string, of: (form: FormFit) => Estimate, unit?: string) =>
    estimateColumn<SpeciesFit>(header, (species) => of(species.forms[0]), unit);
  return {
    kind: "Survival fit",
    findings: fit.findings,
    keyFigures: [
      { label: "Species fitted", value: format.whole(fit.species.length) },
      { label: "Batches", value: format.whole(fit.batch_count), note: `${format.whole(fit.deployed)} units released` },
      { label: "Times tried", value: timesTried(fit), note: "years in the facility" },
    ],
    sections: [
      section(
        "The species",
        notes("What time means here", [fit.time_means]),
        table<SpeciesFit>({
          title: "The best curve of each species",
          caption: "A star marks what the trials do not pin.",
          rows: fit.species,
          columns: [
            { header: "Species", value: (species) => species.id },
            { header: "Batches", value: (species) => species.batch_count, format: format.whole },
            { header: "Times tried", unit: "years", value: timesTried },
            { header: "Best form", value: (species) => species.forms[0].form, swatch: (species) => colorOf(species.forms[0]) },
            parameter("p_max", (form) => form.p_max),
            parameter("c", (form) => form.c),
            parameter("t0", (form) => form.t0, "years"),
          ],
        }),
      ),
      ...fit.species.map((species) => section(species.id, prose(species.findings), fitFigures(species))),
      columnsRead(fit),
    ],
  };
}

function columnsRead({ tables }: FitDocument): HTMLElement {
  const rows = tables.flatMap(({ path, columns, ignored }) => [
    ...columns.filter(({ heading }) => heading !== null).map((column) => ({ path, ...column })),
    ...ignored.map((heading) => ({ path, heading, name: "not read", detail: null })),
  ]);
  return section(
    "How the trials were read",
    table<(typeof rows)[number]>({
      title: "Which heading became which column",
      caption: "Check that each heading means what it was read as: a wrong column gives a wrong curve.",
      rows,
      columns: [
        { header: "File", value: (row) => row.path },
        { header: "Heading", value: (row) => row.heading ?? "" },
        { header: "Read as", value: (row) => (row.detail ? `${row.name}, ${row.detail}` : row.name) },
      ],
    }),
  );
}

function estimateColumn<Row>(header: string, of: (row: Row) => Estimate, unit?: string) {
  return {
    header,
    unit: `${unit ? `${unit}, ` : ""}90% interval`,
    value: (row: Row) => `${short(of(row).value)} (${interval(of(row), short)})${of(row).pinned ? "" : " *"}`,
  };
}

/** The trials with their curves, and the forms ranked. `chosen` marks a growth time. */
export function fitFigures(fit: Fit, chosen?: number): HTMLElement[] {
  const parameter = estimateColumn<FormFit>;
  return [
    curves(fit, chosen),
    table<FormFit>({
      title: "The four forms",
      caption: "A lower AIC is a better fit; the weight is a form's share of the evidence. A star marks what the trials do not pin.",
      rows: fit.forms,
      columns: [
        { header: "Form", value: (form) => form.form, swatch: colorOf },
        { header: "AIC", value: (form) => form.aic, format: (aic) => aic.toFixed(1) },
        { header: "Weight", value: (form) => form.weight, format: format.wholeShare },
        parameter("p_max", (form) => form.p_max),
        parameter("c", (form) => form.c),
        parameter("t0", (form) => form.t0, "years"),
      ],
    }),
  ];
}

function interval({ lower, upper }: Estimate, show: format.Format): string {
  if (lower === null) return upper === null ? "any value" : `up to ${show(upper)}`;
  return upper === null ? `${show(lower)} or more` : `${show(lower)} to ${show(upper)}`;
}

function curves(fit: Fit, chosen?: number): HTMLElement {
  const batches = fit.batches.map((batch) => ({ ...batch, survival: batch.survived / batch.deployed }));
  const largest = Math.max(...batches.map((batch) => batch.deployed));
  const last = fit.band.at(-1)?.growth_time_years ?? fit.longest_years;
  const untried = [
    { from: 0, to: fit.shortest_years },
    { from: fit.longest_years, to: last },
  ];
  return figure({
    title: "Survival against growth time",
    caption: "Each dot is a batch, sized by the units released. Dashed forms fit clearly worse than the best.",
    wide: true,
    legend: [
      { label: "batch", color: color.ink, shape: "ring" },
      ...fit.forms.map((form) => ({ label: form.form, color: colorOf(form), shape: form.contender ? "line" : "dashed" }) as const),
      { label: "90% band, over all forms", color: color.tint },
      { label: "not tried", color: color.rule },
      ...(chosen === undefined ? [] : [{ label: "the decision", color: color.highlight, shape: "line" } as const]),
    ],
    draw: (width) =>
      chart(width, {
        height: Math.min(400, Math.max(260, width * 0.5)),
        x: { label: "Time in the facility (years)", domain: [0, last], tickFormat: format.number, ticks: width / 90 },
        y: { ...amountAxis("Survival in the wild"), tickFormat: format.percent },
        r: { domain: [0, largest], range: [0, batches.length > 100 ? 3 : 5] },
        marks: [
          Plot.rect(untried, { x1: "from", x2: "to", fill: color.rule, fillOpacity: 0.45 }),
          Plot.areaY(fit.band, { x: "growth_time_years", y1: "lower", y2: "upper", fill: color.tint, fillOpacity: 0.7 }),
          fit.forms.map((form) =>
            Plot.line(form.points, { stroke: colorOf(form), strokeWidth: 2, strokeDasharray: form.contender ? "none" : "4 3" }),
          ),
          chosen === undefined ? null : Plot.ruleX([chosen], { stroke: color.highlight, strokeWidth: 2 }),
          Plot.dot(batches, {
            x: "growth_time_years",
            y: "survival",
            r: "deployed",
            stroke: color.ink,
            strokeWidth: 1.2,
            title: (batch) =>
              `${format.whole(batch.survived)} of ${format.whole(batch.deployed)} after ${format.years(batch.growth_time_years)}`,
          }),
        ],
      }),
    data: () => [
      ...batches.map((batch) => ({ series: "batch", ...batch })),
      ...fit.forms.flatMap((form) =>
        form.points.map(([growth_time_years, survival]) => ({ series: form.form, growth_time_years, survival })),
      ),
      ...fit.band.map(({ median, ...at }) => ({ series: "band", survival: median, ...at })),
    ],
  });
}
