import { format, table } from "../kit";
import type { Colors } from "./colors";
import { namer, type Plan, type PlanDocument, type Site } from "./document";

export function siteTable(plan: PlanDocument, colors: Colors): HTMLElement {
  const { sites } = plan;
  const facility = namer(plan.candidates);
  const planned = sites.some((site) => site.delivered !== null);
  return table<Site>({
    title: "All sites",
    caption: planned
      ? "The sites of a cluster share their trips. Its main supplier is the facility that sends it most."
      : "What each needs.",
    rows: sites.toSorted((a, b) => b.demand - a.demand),
    columns: [
      ...naming(sites),
      { header: "Demand", unit: "survivors a year", value: (site) => site.demand },
      planned && plan.annual_budget !== null && { header: "Delivered", unit: "survivors a year", value: (site) => site.delivered },
      priority(sites),
      sites.some((site) => site.survival_factor !== undefined) && { header: "Survival factor", value: (site) => site.survival_factor },
      sites.some((site) => site.moved_km) && { header: "Moved to water", unit: "km", value: (site) => site.moved_km },
      planned && { header: "Cluster", value: (site) => site.cluster },
      planned && {
        header: "Main supplier",
        value: (site) => (site.supplier === null ? null : facility(site.supplier)),
        swatch: (site) => (site.supplier === null ? undefined : colors(site.supplier)),
      },
    ],
  });
}

export function shortfallTable(plan: Plan): HTMLElement {
  const short = new Set(plan.shortfalls.map((shortfall) => shortfall.site));
  const lack = (site: Site) => site.demand - (site.delivered ?? 0);
  const rows = plan.sites.filter((site) => short.has(site.id)).sort((a, b) => lack(b) - lack(a));
  const none = rows.filter((site) => site.delivered === 0).length;
  return table<Site>({
    title: "Sites that go short",
    caption: `The budget leaves ${format.count(rows.length, "site")} short by ${format.compact(plan.demand - plan.delivered)} survivors a year${none > 0 ? `, and ${format.whole(none)} with no stock at all` : ""}.`,
    rows,
    columns: [
      ...naming(plan.sites),
      priority(plan.sites),
      { header: "Demand", unit: "survivors a year", value: (site) => site.demand },
      { header: "Delivered", unit: "survivors a year", value: (site) => site.delivered },
      { header: "Short by", unit: "survivors a year", value: lack },
      { header: "Need met", value: (site) => (site.delivered ?? 0) / site.demand, format: format.share },
    ],
  });
}

/** Names repeat in real lists, so the id stands beside a name that does not hold it. */
const naming = (sites: readonly Site[]) => [
  { header: "Site", value: (site: Site) => site.name },
  sites.some((site) => !site.name.includes(site.id)) && { header: "Id", value: (site: Site) => site.id },
];

const priority = (sites: readonly Site[]) =>
  sites.some((site) => (site.priority ?? 1) !== 1) && { header: "Priority", value: (site: Site) => site.priority };
