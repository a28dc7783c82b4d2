import { el } from "../kit";
import { frame } from "./frame/frame";
import { describe, issuesOf } from "./state/api";
import { Bench } from "./state/bench";
import { restore } from "./state/uploads";

async function start(): Promise<void> {
  const bench = new Bench(await describe());
  await restore(bench.history, bench.info);
  document.body.append(frame(bench));
  bench.refresh();
  // The user may have been away to correct a spreadsheet. A search in progress, or one that they stopped, is left alone.
  addEventListener("focus", () => {
    const isSettled = !bench.solver.isBehind && (bench.errors.length > 0 || bench.solved?.plan.status !== "feasible");
    if (bench.draft.scenario === "served" && isSettled) bench.refresh({ reread: true });
  });
}

start().catch((failure) => {
  document.body.append(el("p", { class: "notice error" }, issuesOf(failure)[0]?.message));
  throw failure;
});
