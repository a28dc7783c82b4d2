// The fields of the questions' documents that the page draws. docs/questions.md describes them.
import type { PlanDocument, PlanStatus, Sourced } from "../plan/document";

export interface Outcome {
  status: PlanStatus;
  gap: number | null;
  reason?: string | null;
  facilities: string[] | null;
  total_cost: number | null;
  extra_cost: number | null;
  extra_share: number | null;
  weighted_survivors: number | null;
  lost_survivors: number | null;
  growth_time_years: number | null;
}

/** A field of each side: `trips_a` and `trips_b`. */
type Sides<Name extends string, Value> = Record<`${Name}_${"a" | "b"}`, Value | null>;

export interface Differences {
  figures: {
    figure: string;
    label: string;
    unit: string;
    a: number | null;
    b: number | null;
    difference: number | null;
    share: number | null;
  }[];
  facilities: ({ id: string; name: string; open_in: "both" | "a" | "b" } & Sides<"production" | "floor_area_m2" | "trips", number>)[];
  sites: ({ id: string; name: string } & Sides<"supplier", string> & Sides<"delivered", number>)[];
  values: { key: string; a: unknown; b: unknown }[];
  inputs: ({ role: string } & Sides<"path" | "sha256", string>)[];
}

export interface Labels {
  a: string;
  b: string;
}

export type EvaluationDocument = PlanDocument & {
  evaluation: { extra_cost: number | null; extra_share: number | null; lost_survivors: number | null; differences: Differences };
};

export interface AlternativesDocument extends Sourced {
  kind: "alternatives";
  proven_in_order: boolean;
  best: Outcome;
  alternatives: (Outcome & { rank: number; proven: boolean })[];
  losing: (Outcome & { name: string })[];
  forcing: (Outcome & { name: string })[];
  by_count: (Outcome & { count: number })[];
  plan: PlanDocument;
}

export interface ComparisonDocument extends Sourced {
  kind: "comparison";
  labels: Labels;
  differences: Differences;
  a: PlanDocument;
  b: PlanDocument;
}
