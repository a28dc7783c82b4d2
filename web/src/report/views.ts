import type { Content } from "../kit";
import type { PlanDocument } from "../plan/document";
import { type MapOf, planView } from "../plan/view";

export type ResultDocument = PlanDocument;

export function viewOf(result: ResultDocument, map: MapOf): Content {
  return planView(result, map);
}
