import type { Content } from "../kit";
import type { Maps } from "../map/maps";
import type { PlanDocument, Sourced } from "../plan/document";
import { planView } from "../plan/view";
import { alternativesView } from "../questions/alternatives";
import { comparisonView } from "../questions/comparison";
import type { AlternativesDocument, ComparisonDocument, EvaluationDocument } from "../questions/documents";
import { evaluationView } from "../questions/evaluation";
import type { PaperDocument, Runs, Studied, StudyDocument } from "../studies/document";
import { paperView, proofOf, studyView } from "../studies/view";
import { type FitDocument, fitView, type UncertaintyDocument, uncertaintyView } from "../uncertainty";
import type { KeyLabel } from "./sources";

export type ResultDocument =
  | PlanDocument
  | EvaluationDocument
  | AlternativesDocument
  | ComparisonDocument
  | StudyDocument
  | PaperDocument
  | (Studied & Runs & UncertaintyDocument & { study: "uncertainty" })
  | (Sourced & FitDocument & { kind: "fit" });

export function viewOf(result: ResultDocument, maps: Maps, keys: readonly KeyLabel[]): Content {
  switch (result.kind) {
    case "plan":
      return "evaluation" in result ? evaluationView(result, maps) : planView(result, maps);
    case "alternatives":
      return alternativesView(result, maps);
    case "comparison":
      return comparisonView(result, maps, keys);
    case "fit":
      return fitView(result);
    case "study":
      if (result.study === "uncertainty") return { status: proofOf([result]), ...uncertaintyView(result) };
      return result.study === "paper" ? paperView(result, maps) : studyView(result);
  }
}
