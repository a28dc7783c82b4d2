import type { Content } from "../kit";
import type { PlanDocument, Sourced } from "../plan/document";
import { type MapOf, planView } from "../plan/view";
import type { PaperDocument, Runs, Studied, StudyDocument } from "../studies/document";
import { paperView, proofOf, studyView } from "../studies/view";
import { type FitDocument, fitView, type UncertaintyDocument, uncertaintyView } from "../uncertainty";

export type ResultDocument =
  | PlanDocument
  | StudyDocument
  | PaperDocument
  | (Studied & Runs & UncertaintyDocument & { study: "uncertainty" })
  | (Sourced & FitDocument & { kind: "fit" });

export function viewOf(result: ResultDocument, map: MapOf): Content {
  switch (result.kind) {
    case "plan":
      return planView(result, map);
    case "fit":
      return fitView(result);
    case "study":
      if (result.study === "uncertainty") return { status: proofOf([result]), ...uncertaintyView(result) };
      return result.study === "paper" ? paperView(result, map) : studyView(result);
  }
}
