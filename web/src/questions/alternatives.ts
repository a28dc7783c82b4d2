import type { AlternativesDocument, Outcome } from "@schemas/alternatives";
import { bars, type Content, figure, format, section, table } from "../kit";
import type { Maps } from "../map/maps";
import { exists, namer } from "../plan/document";
import { planView } from "../plan/view";
import { difference } from "../studies/costs";
import { hasPlan } from "../studies/document";
import { facilitiesColumn, growthColumn, outcome } from "../studies/measures";

type Named = Outcome & { name: string };

const mostBars = 15;

export function alternativesView(answer: AlternativesDocument, maps: Maps): Content {
  const { plan, best } = answer;
  const view = { ...planView(plan, maps, { brief: true }), kind: "Alternatives", findings: answer.findings };
  if (!exists(plan)) return view;
  const changes = changesFrom(answer);
  const ranked = answer.alternatives.map((row) => ({ ...row, name: `${row.rank}. ${changes(row)}` }));
  const atMost = best.opening_years ? "At most " : "";
  const counted = answer.by_count.map((row) => ({ ...row, name: atMost + format.count(row.count, "facility", "facilities") }));
  const worstFirst = (rows: readonly Named[]) =>
    rows.toSorted((a, b) => (loss(answer, b) ?? Number.MAX_VALUE) - (loss(answer, a) ?? Number.MAX_VALUE));
  const losing = worstFirst(answer.losing);
  const forcing = worstFirst(answer.forcing).reverse();
  const order = { label: answer.proven_in_order ? "Proven in order" : "The order is not proven", caution: !answer.proven_in_order };
  return {
    ...view,
    warnings: plan.warnings,
    status: plan.placeholders ? view.status : order,
    sections: [
      ranked.length > 0 &&
        section(
          "What comes next",
          losses(answer, "What each alternative gives up", "Against the best plan.", ranked, true),
          outcomes(answer, "The ranking", "Rank", [
            { ...best, name: "1" },
            ...answer.alternatives.map((row) => ({ ...row, name: `${row.rank}${row.proven ? "" : " (not proven)"}` })),
          ]),
        ),
      section(
        "If one facility changes",
        losses(answer, "Losing an open facility", "The best plan without it, against the best of all.", losing),
        losses(answer, "Having to open another", "The best plan with it, against the best of all.", forcing),
        outcomes(answer, "The plan after each change", "If", [
          ...losing.map((row) => ({ ...row, name: `${row.name} is lost` })),
          ...forcing.map((row) => ({ ...row, name: `${row.name} must open` })),
        ]),
      ),
      counted.length > 1 &&
        section(
          "If the number is fixed",
          losses(answer, "Each number of facilities", "The best plan with that many, against the best of all.", counted, true),
          outcomes(answer, "The plan for each number", "Open", counted),
        ),
      view.sections,
    ],
  };
}

/** Under a budget that binds a worse plan loses survivors; otherwise it costs more. */
const losesSurvivors = ({ alternatives, losing, forcing, by_count }: AlternativesDocument) =>
  [alternatives, losing, forcing, by_count].some((rows) => rows.some((row) => row.lost_survivors));

const loss = (answer: AlternativesDocument, row: Outcome) => (losesSurvivors(answer) ? row.lost_survivors : row.extra_cost);

function changesFrom({ plan }: AlternativesDocument): (row: Outcome) => string | null {
  const name = namer(plan.candidates);
  return (row) => row.opens && row.closes && difference(row.opens.map(name), row.closes.map(name));
}

function losses(answer: AlternativesDocument, title: string, caption: string, rows: readonly Named[], wide = false): HTMLElement | false {
  const survivors = losesSurvivors(answer);
  const label = survivors ? "Survivors lost (a year, by priority)" : format.withUnit("Extra cost", format.perYear(answer.currency));
  const items = rows.map((row) => {
    const value = loss(answer, row);
    const share = survivors ? (value ?? 0) / (answer.best.weighted_survivors || 1) : (row.extra_share ?? 0);
    const without = row.status === "stopped" ? "not found in time" : "no plan";
    if (value === null) return { name: row.name, value, text: without };
    const text = value === 0 ? "as good as the best" : `${format.compact(value)} (${format.margin(share)})`;
    return { name: row.name, value, text };
  });
  return (
    rows.length > 0 &&
    figure({
      title,
      caption: caption + (rows.length > mostBars ? ` The first ${mostBars} of ${format.whole(rows.length)}.` : ""),
      wide,
      draw: (width) => bars(width, items.slice(0, mostBars), { label }),
      data: () => rows.map((row) => ({ Case: row.name, Status: row.status, [label]: loss(answer, row) })),
    })
  );
}

function outcomes(answer: AlternativesDocument, title: string, header: string, rows: readonly Named[]): HTMLElement {
  const unit = format.perYear(answer.currency);
  return table<Named>({
    title,
    caption: `Each has its own best sizes, shipments and growth time.${rows.every(hasPlan) ? "" : " The download says why a row has no plan."}`,
    rows,
    columns: [
      { header, value: (row) => row.name },
      (answer.best.facilities?.length ?? 0) > 8
        ? { header: "Against the best", value: changesFrom(answer) }
        : facilitiesColumn(answer.plan),
      growthColumn((row: Named) => row),
      { header: "Cost", unit, value: (row) => row.total_cost },
      { header: "Extra cost", unit, value: (row) => row.extra_cost },
      losesSurvivors(answer) && { header: "Survivors lost", unit: "a year", value: (row) => row.lost_survivors },
      rows.some((row) => row.status !== "optimal") && {
        header: "Status",
        value: outcome,
        text: (row) => (hasPlan(row) ? outcome(row) : "No plan"),
      },
    ],
  });
}
