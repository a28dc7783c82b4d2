// The fields of the two documents that the views draw. docs/uncertainty.md describes them.

export interface Estimate {
  value: number;
  lower: number | null;
  upper: number | null;
  pinned: boolean;
}

export interface FormFit {
  form: string;
  aic: number;
  weight: number;
  contender: boolean;
  dispersion: number | null;
  p_max: Estimate;
  c: Estimate;
  t0: Estimate;
  points: [years: number, survival: number][];
}

export interface FitDocument {
  findings: string[];
  time_means: string;
  batch_count: number;
  deployed: number;
  survived: number;
  shortest_years: number;
  longest_years: number;
  survival_toml: string;
  forms: [FormFit, ...FormFit[]];
  band: { growth_time_years: number; lower: number; median: number; upper: number }[];
  batches: { growth_time_years: number; deployed: number; survived: number }[];
}

export interface Spread {
  mean: number;
  p10: number;
  p50: number;
  p90: number;
}

export interface FixedSize {
  floor_area_m2: number;
  chance: number;
  floor_area_m2_for_90: number | null;
  facilities: { id: string; floor_area_m2: number; floor_area_m2_for_90: number }[];
  floor_percentiles_m2: (number | null)[];
}

export interface Appraisal {
  facilities: string[];
  growth_time_years: number;
  proven: boolean | null;
  gap: number | null;
  expected_cost: number | null;
  worst_tenth_cost: number | null;
  failing_share: number;
  regret: { mean: number | null };
  regret_percentiles: (number | null)[];
  fixed_size: FixedSize | null;
}

export interface Worth {
  per_year: number;
  standard_error: number;
  present_value: number;
}

export interface Information {
  everything: Worth;
  parameters: (Worth & { key: string; label: string; part_of: string | null })[];
}

export interface Summary {
  plans: number;
  survival_curve: string;
  ranges: { key: string; label: string; range: string; central: number; p10: number; p50: number; p90: number }[];
  spread: Partial<Record<Measure, Spread>>;
  facilities: { id: string; name: string; runs: number; share: number }[];
  decision_draws: number | null;
  decision: Appraisal | null;
  cautious: Appraisal | null;
  central: Appraisal | null;
  saving: { per_year: number } | null;
  by_growth_time: { growth_time_years: number; expected_cost: number; worst_tenth_cost: number }[];
  information: Information | null;
  fit: FitDocument | null;
}

export type Measure = "total_cost" | "growth_time_years" | "floor_area_m2" | "delivered";

export interface UncertaintyDocument {
  currency?: string | null;
  findings: readonly string[];
  summary: Summary;
  runs: readonly Partial<Record<Measure, number | null>>[];
}
