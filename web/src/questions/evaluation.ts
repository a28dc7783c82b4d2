import type { EvaluationDocument } from "@schemas/evaluation";
import { type Content, format, section, termsOf } from "../kit";
import type { Maps } from "../map/maps";
import { exists, namer } from "../plan/document";
import { planView, statusOf } from "../plan/view";
import { differenceFigures } from "./differences";

/** A plan's view, with how far it is from the best. */
export function evaluationView(plan: EvaluationDocument, maps: Maps): Content {
  const { extra_cost, extra_share, lost_survivors, differences } = plan.evaluation;
  const view = planView(plan, maps);
  const kind = plan.evaluation.schedule ? "Your schedule" : "Your network";
  if (!exists(plan)) return { ...view, kind };
  const parties = {
    labels: { a: "The best plan", b: kind },
    currency: plan.currency,
    terms: termsOf(plan),
    facility: namer(plan.candidates),
  };
  const against = lost_survivors
    ? { value: format.signed(-lost_survivors, format.compact), note: "survivors a year, by priority" }
    : extra_cost !== null && {
        value: format.signed(extra_cost, (cost) => format.money(cost, plan.currency)),
        note: `a year, or ${format.change(extra_share ?? 0)}`,
      };
  const [cost = false, ...figures] = view.keyFigures ?? [];
  return {
    ...view,
    kind,
    // The proof is only that this network could not be used better, which must not read as "optimal".
    status: plan.placeholders
      ? view.status
      : {
          ...statusOf(plan),
          label: plan.status === "optimal" ? "The best use of this network" : `Within ${format.gap(plan.gap)} of this network's best`,
        },
    keyFigures: [cost, against && { label: "Against the best plan", ...against }, ...figures],
    sections: [section("Against the best plan", differenceFigures(differences, parties)), view.sections],
  };
}
