import { el, format } from "../../kit";
import { exists } from "../../plan/document";
import { statusOf } from "../../plan/view";
import { button, setText } from "../form/widgets";
import { stop } from "../state/api";
import type { Bench } from "../state/bench";
import { hasTable } from "../state/history";
import type { Actions } from "./actions";

/** One line that is always in sight: what the plan costs, or how far a slow search has got. */
export function statusLine(bench: Bench, actions: Actions, costChange: () => number | null): HTMLElement {
  const text = el("span", { role: "status" });
  const settle = button("Stop and keep it", () => bench.solver.progress && stop(bench.solver.progress.job), { class: "link" });
  const notes = button(null, actions.showNotes, { class: "link to-notes" });
  const element = el("div", { class: "status-line" }, text, settle, notes);
  bench.listen(() => {
    const { progress } = bench.solver;
    const state = stateOf(bench);
    if (element.dataset.state !== state) element.dataset.state = state;
    settle.hidden = progress?.best_cost == null;
    const count = progress || bench.errors.length > 0 ? 0 : (bench.solved?.plan.warnings?.length ?? 0);
    notes.hidden = count === 0;
    setText(notes, format.count(count, "note"));
    setText(text, words(bench, costChange()));
  });
  return element;
}

/** A scenario that has only just been begun is not in error. */
const isBlank = ({ draft }: Bench) => draft.scenario === "new" && !hasTable(draft, "sites") && !hasTable(draft, "facilities");

function stateOf(bench: Bench): string {
  if (isBlank(bench)) return "blank";
  if (bench.solver.progress) return "slow";
  if (bench.solver.isBehind) return "solving";
  return bench.errors.length > 0 ? "errors" : "done";
}

function words(bench: Bench, costChange: number | null): string {
  const { errors, solved, currency } = bench;
  const { progress } = bench.solver;
  if (isBlank(bench)) return "Add your sites and facilities";
  if (progress) {
    const { phase, seconds, best_cost: cost, gap } = progress;
    const best =
      cost === null ? "" : `: ${format.money(cost, currency)} so far${gap === null ? "" : `, within ${format.gap(gap)} of the best`}`;
    return `${phase}, ${Math.ceil(seconds)} s${best}`;
  }
  if (errors.length > 0) return `${format.count(errors.length, "thing")} to settle`;
  if (!solved) return "Solving…";
  const { plan } = solved;
  if (!exists(plan)) return statusOf(plan).label;
  const { total } = plan.cost;
  const change = costChange ? ` (${format.change(costChange)} on the pin)` : "";
  return `${format.money(total, plan.currency)} a year${change} · ${format.count(plan.facilities.length, "facility", "facilities")}`;
}
