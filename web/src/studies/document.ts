// The fields of a study's document that the page draws. docs/studies.md describes them.
import type { Plan, PlanStatus, Sourced } from "../plan/document";

export type Setting = number | string | boolean | null;

export type RunStatus = PlanStatus | "invalid";

export interface Run {
  parameters: Record<string, Setting>;
  status: RunStatus;
  reason?: string;
  gap?: number;
  total_cost?: number;
  growth_time_years?: number;
  production?: number;
  facilities?: string[];
  delivered?: number;
  carbon_tonnes?: number;
}

export interface Axis {
  key: string;
  label: string;
  unit: string | null;
  values: Setting[];
}

export interface Tally {
  id: string;
  name: string;
  runs: number;
  share: number;
}

export interface Threshold {
  holds_factor: number;
  holds_value: number;
  proven: boolean;
  change: (Omit<Run, "parameters"> & { factor: number; value: number }) | null;
}

export interface CostRange {
  key: string;
  label: string;
  value: number;
  lower: Threshold;
  upper: Threshold;
}

export interface Form {
  form: string;
  curves: { t0: number; c: number; points: [years: number, survival: number][] }[];
}

interface Point {
  total_cost: number;
  growth_time_years: number;
  facilities: string[];
}

export interface CarbonPoint extends Point {
  carbon_tonnes: number;
  cost_per_tonne_avoided: number | null;
}

export interface BudgetPoint extends Point {
  annual_budget: number;
  delivered: number;
  share: number;
}

interface Summaries {
  subsets: {
    catalogue_sites: number;
    plans: number;
    facilities: Tally[];
    counts: { open: number; runs: number; share: number; facilities: Tally[] }[];
  };
  costs: { facilities: string[]; parameters: CostRange[] };
  "max-survival": { axes: Axis[] };
  "survival-forms": { forms: Form[] };
  sweep: { axes: Axis[] };
  carbon: { frontier: CarbonPoint[] };
  budget: { demand: number; full_cost: number | null; points: BudgetPoint[] };
}

export interface Runs {
  run_count: number;
  /** A sample, where there are fewer than `run_count`. */
  runs: Run[];
  status_counts: Partial<Record<RunStatus, number>>;
  largest_gap: number | null;
}

/** One study's answer, which is a whole document or a part of the paper's. */
export type Answer<Name extends keyof Summaries = keyof Summaries> = {
  [Each in Name]: Runs & { study: Each; settings: Record<string, unknown>; findings: string[]; summary: Summaries[Each] };
}[Name];

/** What the parts of a document share. */
export interface Studied extends Sourced {
  kind: "study";
  candidates: { id: string; name: string }[];
}

export type PaperDocument = Studied & Runs & { study: "paper"; studies: Answer[]; plan?: Plan };

export type StudyDocument = Studied & Answer;

export const hasPlan = (run: Pick<Run, "status">) => run.status === "optimal" || run.status === "feasible";
