import { bars, figure, format, table, termsOf } from "../kit";
import type { Colors } from "./colors";
import { type OpenFacility, type Plan, spanOf, sum } from "./document";

const mostBars = 12;

const largestFirst = (plan: Plan) => plan.facilities.toSorted((a, b) => b.production - a.production);

export function production(plan: Plan, colors: Colors): HTMLElement | false {
  const ranked = largestFirst(plan);
  const { stock } = termsOf(plan);
  const { times, words } = spanOf(plan);
  const label = `Production (${stock} ${words})`;
  const items = ranked.slice(0, mostBars).map((facility) => ({
    name: facility.name,
    value: times * facility.production,
    text: `${format.compact(times * facility.production)} (${format.wholeShare(facility.production / (plan.production || 1))})`,
    color: colors(facility.id),
  }));
  const cut = ranked.length > mostBars ? `; the largest ${mostBars} of ${format.whole(ranked.length)} facilities` : "";
  return (
    ranked.length > 0 &&
    figure({
      title: "Where the stock is grown",
      caption: `${format.compact(times * plan.production)} ${stock} ${words}${cut}.`,
      draw: (width) => bars(width, items, { label }),
      data: () => ranked.map((facility) => ({ Facility: facility.name, [label]: times * facility.production })),
    })
  );
}

/** Nothing for a plan that was saved before facilities had their costs. */
export function facilityCosts(plan: Plan, colors: Colors): HTMLElement | false {
  if (plan.facilities.some((facility) => facility.cost === undefined)) return false;
  const terms = termsOf(plan);
  const amount = (header: string, unit: string, of: (row: OpenFacility) => number | undefined) => ({
    ...terms.column(header, unit, of),
    summed: true,
  });
  const both = (row: OpenFacility) => (row.cost ?? 0) + (row.transport_cost ?? 0);
  const rest = plan.cost.total - sum(plan.facilities, both);
  const level = plan.years ? " A yearly cost is the level one with the same present value." : "";
  const others = rest > 1e-6 * plan.cost.total ? ` Other costs, such as planting, add ${format.money(rest, plan.currency)} a year.` : "";
  return table<OpenFacility>({
    title: "Cost and capital by facility",
    caption: `A facility's own cost includes paying for its capital.${level}${others}`,
    rows: largestFirst(plan),
    columns: [
      { header: "Facility", value: (row) => row.name, swatch: (row) => colors(row.id) },
      plan.years !== undefined && { header: "Runs", value: (row) => format.period(row.first_year, row.last_year) },
      amount("New floor", "m²", (row) => row.built_area_m2),
      amount("Capital", "money", (row) => row.capital),
      amount("Own cost", "money/year", (row) => row.cost),
      amount("Transport", "money/year", (row) => row.transport_cost),
      amount("Together", "money/year", both),
    ],
  });
}

export function facilityTable(plan: Plan, colors: Colors): HTMLElement {
  const rows = largestFirst(plan);
  const terms = termsOf(plan);
  const differ = (a: keyof OpenFacility, b: keyof OpenFacility) =>
    rows.some((row) => Math.abs(Number(row[a] ?? row[b]) - Number(row[b])) > 1e-6 * Number(row[b]));
  const spare = rows.some((row) => row.spare_trips > 0);
  const captions = [
    plan.years ? "The most floor and the mean year's stock at each." : "The floor and the work at each.",
    spare && "Spare trips are made only so that every batch is shipped.",
  ];
  return table<OpenFacility>({
    title: "Open facilities",
    caption: captions.filter(Boolean).join(" "),
    rows,
    columns: [
      { header: "Facility", value: (row) => row.name, swatch: (row) => colors(row.id) },
      differ("started", "production") && terms.column("Started", "units/year", (row) => row.started),
      terms.column("Production", "units/year", (row) => row.production),
      { header: "Share", value: (row) => row.production / (plan.production || 1), format: format.wholeShare },
      terms.column("Floor", "m²", (row) => row.floor_area_m2),
      differ("kept_area_m2", "floor_area_m2") && terms.column("Floor kept", "m²", (row) => row.kept_area_m2),
      differ("used_area_m2", "floor_area_m2") && terms.column("Floor in use", "m²", (row) => row.used_area_m2),
      { header: "Enclosures", value: (row) => row.enclosures },
      { header: "Trips", unit: "a year", value: (row) => row.trips },
      spare && { header: "Spare trips", unit: "a year", value: (row) => row.spare_trips },
      { header: "Sites served", value: (row) => row.sites_served },
    ],
  });
}
