import { bars, figure, format, table } from "../kit";
import type { Colors } from "./colors";
import type { OpenFacility, Plan } from "./document";

const mostBars = 12;

export function production(plan: Plan, colors: Colors): HTMLElement | false {
  const ranked = plan.facilities.toSorted((a, b) => b.production - a.production);
  const label = "Production (units a year)";
  const items = ranked.slice(0, mostBars).map(({ id, name, production: value }) => ({
    name,
    value,
    text: `${format.compact(value)} (${format.share(value / (plan.production || 1))})`,
    color: colors(id),
  }));
  return (
    ranked.length > 0 &&
    figure({
      title: "Where the stock is grown",
      caption: `${format.compact(plan.production)} units a year${ranked.length > mostBars ? `; the largest ${mostBars} of ${format.whole(ranked.length)} facilities` : ""}.`,
      draw: (width) => bars(width, items, { label }),
      data: () => ranked.map((facility) => ({ Facility: facility.name, [label]: facility.production })),
    })
  );
}

export function facilityTable(plan: Plan, colors: Colors): HTMLElement {
  const rows = plan.facilities.toSorted((a, b) => b.production - a.production);
  const differs = (of: (facility: OpenFacility) => number) =>
    rows.some((row) => Math.abs(of(row) - row.floor_area_m2) > 1e-6 * row.floor_area_m2);
  const area = (header: string, value: (facility: OpenFacility) => number) => ({ header, unit: "m²", value });
  const spare = rows.some((row) => row.spare_trips > 0);
  return table<OpenFacility>({
    title: "Open facilities",
    caption: `The floor and the work at each.${spare ? " Spare trips are made only so that every batch is shipped." : ""}`,
    rows,
    columns: [
      { header: "Facility", value: (row) => row.name, swatch: (row) => colors(row.id) },
      { header: "Production", unit: "units a year", value: (row) => row.production },
      { header: "Share", value: (row) => row.production / (plan.production || 1), format: format.share },
      area("Floor", (row) => row.floor_area_m2),
      differs((row) => row.built_area_m2) && area("New floor", (row) => row.built_area_m2),
      differs((row) => row.used_area_m2) && area("Floor in use", (row) => row.used_area_m2),
      { header: "Enclosures", value: (row) => row.enclosures },
      { header: "Trips", unit: "a year", value: (row) => row.trips },
      spare && { header: "Spare trips", unit: "a year", value: (row) => row.spare_trips },
      { header: "Sites served", value: (row) => row.sites_served },
    ],
  });
}
