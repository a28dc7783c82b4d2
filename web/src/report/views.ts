import type { Content } from "../kit";
import type { PlanDocument } from "../plan/document";
import { type MapOf, planView } from "../plan/view";
import type { PaperDocument, StudyDocument } from "../studies/document";
import { paperView, studyView } from "../studies/view";

export type ResultDocument = PlanDocument | StudyDocument | PaperDocument;

export function viewOf(result: ResultDocument, map: MapOf): Content {
  switch (result.kind) {
    case "plan":
      return planView(result, map);
    case "study":
      return result.study === "paper" ? paperView(result, map) : studyView(result);
  }
}
