import { type Child, type Content, format, type KeyFigure, prose, type Status, section } from "../kit";
import type { Maps } from "../map/maps";
import { negligibleGap, overPlaceholders, planView } from "../plan/view";
import { costFigures, costHeadline } from "./costs";
import type { Answer, Answered, PaperStudy, Run, SingleStudy, Studied } from "./document";
import { formFigures } from "./forms";
import { runTable, spread } from "./measures";
import { subsetFigures } from "./subsets";
import { sweepFigures } from "./sweep";
import { budgetFigures, budgetHeadline, carbonFigures, carbonHeadline } from "./tradeoffs";

interface Part {
  kind: string;
  heading: string;
  figures: Child;
  /** The spread of the runs, unless given. */
  keyFigures?: readonly (KeyFigure | false)[];
}

function partOf(answer: Answer, study: Studied): Part {
  switch (answer.study) {
    case "subsets":
      return { kind: "Subsets study", heading: "If other sites are restored", figures: subsetFigures(answer, study) };
    case "costs":
      return { kind: "Costs study", heading: "If costs differ", figures: costFigures(answer, study), keyFigures: costHeadline(answer) };
    case "max-survival":
      return { kind: "Maximum survival study", heading: "If more can survive", figures: sweepFigures(answer, study) };
    case "survival-forms":
      return { kind: "Survival forms study", heading: "If survival has another shape", figures: formFigures(answer, study) };
    case "sweep":
      return { kind: "Sweep", heading: "How the plan changes", figures: sweepFigures(answer, study) };
    case "carbon":
      return {
        kind: "Carbon study",
        heading: "What a cut in emissions costs",
        figures: carbonFigures(answer, study),
        keyFigures: carbonHeadline(answer, study),
      };
    case "budget":
      return {
        kind: "Budget study",
        heading: "What the money buys",
        figures: budgetFigures(answer, study),
        keyFigures: budgetHeadline(answer, study),
      };
  }
}

/** The same study, with the values that it varies in the scenario's own units. */
function inOwnUnits(study: SingleStudy): SingleStudy {
  if (!("axes" in study.summary)) return study;
  const { axes } = study.summary;
  const spoken = (run: Run) => axes.map(({ key, spoken_factor }) => [key, format.converted(run.parameters[key], spoken_factor)]);
  return {
    ...study,
    summary: { axes: axes.map((axis) => ({ ...axis, unit: axis.spoken_unit ?? axis.unit })) },
    runs: study.runs.map((run) => ({ ...run, parameters: { ...run.parameters, ...Object.fromEntries(spoken(run)) } })),
  } as SingleStudy;
}

export function studyView(document: SingleStudy): Content {
  const study = inOwnUnits(document);
  const { kind, heading, figures, keyFigures = spread(study, study) } = partOf(study, study);
  const runs = "axes" in study.summary && runTable(study, study.summary.axes, study);
  return {
    kind,
    status: proofOf(study),
    findings: study.findings,
    keyFigures,
    sections: (figures || runs) && section(heading, figures, runs),
  };
}

/** The scenario's own plan, then each of the four studies. */
export function paperView(paper: PaperStudy, maps: Maps): Content {
  const plan = paper.plan && planView(paper.plan, maps, { brief: true });
  const studies = paper.studies.map((answer) => {
    const { heading, figures } = partOf(answer, paper);
    return section(heading, prose(answer.findings), figures);
  });
  return {
    kind: "Plan and four studies",
    status: proofOf(paper, paper.studies),
    findings: paper.findings,
    keyFigures: plan?.keyFigures,
    warnings: paper.plan?.warnings,
    sections: [plan?.sections, studies],
  };
}

/** What is proven of all these runs. That a run has no plan is proven too, unless it was stopped. */
export function proofOf(study: Studied & Answered, parts: readonly Answered[] = []): Status {
  if (study.stopped) return { label: "Stopped early: only part of the study", caution: true };
  const answers = [study, ...parts];
  const total = (status: keyof Answered["status_counts"]) => answers.reduce((sum, answer) => sum + (answer.status_counts[status] ?? 0), 0);
  const gap = Math.max(...answers.map((answer) => answer.largest_gap ?? 0));
  if (total("stopped") > 0) return { label: `${format.count(total("stopped"), "run")} found no plan in time`, caution: true };
  if (study.placeholders && total("feasible") > 0) return overPlaceholders;
  if (total("feasible") > 0) return { label: `Every plan proven within ${format.gap(gap)} of the best`, caution: gap > negligibleGap };
  return total("optimal") > 0 ? { label: "Every plan proven optimal", caution: false } : { label: "No run has a plan", caution: true };
}
