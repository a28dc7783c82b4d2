// The fields of a plan's document that the page draws. docs/results.md describes them.

export type PlanStatus = "optimal" | "feasible" | "infeasible" | "stopped";

/** What every result says of where it came from. */
export interface Sourced {
  version?: string;
  name?: string;
  currency?: string | null;
  findings: readonly string[];
  warnings?: readonly string[];
  scenario?: Record<string, unknown>;
  /** A study's flags. */
  settings?: Record<string, unknown>;
  inputs?: readonly { role: string; path: string; sha256: string }[];
}

export interface Place {
  id: string;
  name: string;
  latitude: number | null;
  longitude: number | null;
}

export interface Site extends Place {
  demand: number;
  delivered: number | null;
  cluster: string | null;
  supplier: string | null;
  survival_factor?: number;
  priority?: number;
  moved_km?: number | null;
}

export interface Candidate extends Place {
  status: "candidate" | "required" | "excluded";
  inland: boolean;
  existing_area_m2: number;
  open: boolean;
}

export interface OpenFacility {
  id: string;
  name: string;
  production: number;
  floor_area_m2: number;
  built_area_m2: number;
  used_area_m2: number;
  enclosures: number;
  trips: number;
  spare_trips: number;
  sites_served: number;
}

export interface Cost {
  total: number;
  fixed_capital: number;
  variable_capital: number;
  operating: number;
  transport: number;
  carbon: number;
}

export interface Shipment {
  facility: string;
  cluster: string;
  port: string | null;
  vehicle: string | null;
  units: number;
  trips: number;
  road_km: number;
  one_way_km: number;
  trip_km: number;
  cost: number;
}

export interface Vehicle {
  id: string;
  trips: number;
  max_trips_per_year: number | null;
  units: number;
  km: number;
  cost: number;
}

export interface Route {
  leg: "trip" | "road";
  facility: string;
  cluster: string | null;
  units: number;
  path: [longitude: number, latitude: number][];
}

export interface CostPoint {
  growth_time_years: number;
  survival: number;
  status: PlanStatus;
  cost: Cost | null;
  production: number | null;
  delivered: number | null;
  facilities: string[] | null;
}

interface Posed extends Sourced {
  kind: "plan";
  engine: string;
  demand: number;
  annual_budget: number | null;
  sites: Site[];
  candidates: Candidate[];
  ports: Place[];
  survival_curve: { form: string; cutoff: number; points: [years: number, survival: number][] };
}

export interface NoPlan extends Posed {
  status: "infeasible" | "stopped";
  reason: string;
}

export interface Plan extends Posed {
  status: "optimal" | "feasible";
  gap: number;
  growth_time_years: number;
  survival: number;
  delivered: number;
  production: number;
  cost: Cost;
  up_front_capital: number;
  carbon_tonnes: number | null;
  facilities: OpenFacility[];
  clusters: { id: string; latitude: number | null; longitude: number | null }[];
  shipments: Shipment[];
  shortfalls: { site: string; demand: number; delivered: number }[];
  vehicles: Vehicle[];
  routes: Route[];
  cost_by_growth_time: CostPoint[] | null;
}

export type PlanDocument = Plan | NoPlan;

export const exists = (plan: PlanDocument): plan is Plan => plan.status === "optimal" || plan.status === "feasible";

/** Looks a name up by its id. */
export function namer(places: readonly { id: string; name: string }[]): (id: string) => string {
  const names = new Map(places.map((place) => [place.id, place.name]));
  return (id) => names.get(id) ?? id;
}
