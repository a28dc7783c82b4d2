import { type Child, type Content, format, lazySection, type Status, section } from "../kit";
import type { Maps } from "../map/maps";
import { type Colors, facilityColors } from "./colors";
import { costBreakdown, costByGrowthTime, deliveredByGrowthTime } from "./costs";
import { exists, type Plan, type PlanDocument, type PlanStatus } from "./document";
import { facilityCosts, facilityTable, production } from "./facilities";
import { firmness } from "./firmness";
import { headline } from "./headline";
import { calendar, floorThroughYear } from "./seasons";
import { shortfallTable, siteTable } from "./sites";
import { YearSlider } from "./slider";
import { severalSpecies, speciesCosts, speciesCurves, speciesTable } from "./species";
import { survivalCurve } from "./survival";
import { timeline } from "./timeline";
import { fleetTable, shipmentTable } from "./transport";
import { againstTarget, cashFlow, cashFlowTable, deliversEarly, floorByYear, isStaged, type Staged } from "./years";

/** A proof says nothing of the world while the figures that it rests on are a preset's. */
export const overPlaceholders: Status = { label: "A draft: rests on placeholder figures", caution: true };

/** Far finer than any cost is known. It is stated, but needs no caution. */
export const negligibleGap = 1e-4;

/** A brief view, for a report with more to say, leaves out the long tables of sites and shipments. */
export function planView(plan: PlanDocument, maps: Maps, { brief = false } = {}): Content {
  const colors = facilityColors(plan.candidates);
  const title = brief ? "The best plan" : "At a glance";
  const sites = !brief && lazySection("Sites", () => siteTable(plan, colors));
  const about = { kind: "Plan", status: statusOf(plan), findings: plan.findings };
  if (!exists(plan)) return { ...about, sections: [maps.glance(title, plan), section("Growth time", survivalCurve(plan)), sites] };

  const front: (HTMLElement | false)[] = [glance(title, plan, maps, colors), plan.robustness ? firmness(plan, plan.robustness) : false];
  for (const part of front) if (part) part.classList.add("front");
  return {
    ...about,
    keyFigures: headline(plan),
    sections: [
      front,
      plan.facilities.length > 0 && lazySection("What to build", () => building(plan, colors)),
      isStaged(plan) && lazySection("Year by year", () => yearByYear(plan, colors)),
      plan.shortfalls.length > 0 && lazySection("Who goes short", () => shortfallTable(plan)),
      sites,
      growing(plan),
      !brief && plan.shipments.length > 0 && lazySection("Transport", () => [fleetTable(plan), shipmentTable(plan, colors)]),
    ],
  };
}

export function statusOf({ status, gap, placeholders }: { status: PlanStatus; gap?: number | null; placeholders?: unknown }): Status {
  if (placeholders && (status === "optimal" || status === "feasible")) return overPlaceholders;
  const labels = {
    optimal: "Proven optimal",
    feasible: `Proven within ${format.gap(gap ?? 0)} of the best`,
    infeasible: "No plan exists",
    stopped: "No plan found in time",
  };
  return { label: labels[status], caution: !(status === "optimal" || (status === "feasible" && (gap ?? 1) <= negligibleGap)) };
}

function glance(title: string, plan: Plan, maps: Maps, colors: Colors): HTMLElement | false {
  if (!isStaged(plan)) return maps.glance(title, plan, [production(plan, colors), plan.cost.total > 0 && costBreakdown(plan)]);
  const slider = YearSlider.of(maps);
  const made = maps.glance(title, plan, [cashFlow(plan), againstTarget(plan, { soFar: deliversEarly(plan) })], slider.element);
  slider.follow(plan);
  return made;
}

function building(plan: Plan, colors: Colors): Child {
  return [isStaged(plan) && timeline(plan, colors), facilityCosts(plan, colors), facilityTable(plan, colors)];
}

function yearByYear(plan: Staged, colors: Colors): Child {
  return [
    cashFlowTable(plan),
    againstTarget(plan, { soFar: !deliversEarly(plan) }),
    floorByYear(plan),
    production(plan, colors),
    plan.cost.total > 0 && costBreakdown(plan),
  ];
}

function growing(plan: Plan): Child {
  const several = severalSpecies(plan).length > 0;
  const seasonal = plan.floor_through_year !== undefined && plan.production > 0;
  return [
    several && lazySection("Species", () => speciesTable(plan)),
    seasonal && lazySection("Seasons", () => [calendar(plan), floorThroughYear(plan)]),
    lazySection("Growth time", () =>
      several ? [speciesCurves(plan), speciesCosts(plan)] : [survivalCurve(plan), costByGrowthTime(plan), deliveredByGrowthTime(plan)],
    ),
  ];
}
