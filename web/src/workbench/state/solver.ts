import type { PlanDocument } from "../../report";
import { ask, bodyOf, issuesOf } from "./api";
import { applied, type Changes, type Known } from "./changes";
import { type Draft, type Issue, idOf, type Progress } from "./documents";

/** A solve younger than this may finish first, so that a drag redraws as it goes. An older one is cancelled. */
const patienceMs = 300;
const pauseMs = 400;

export interface Listener {
  /** Takes the best plan so far of a slow search too, and then each better one. */
  onPlan(plan: PlanDocument, draft: Draft): void;
  onErrors(errors: readonly Issue[]): void;
  onProgress(): void;
  /** Whether the reader is looking at the cost by growth time, which takes many more solves than the plan. */
  wantsCurve(): boolean;
}

interface Run {
  draft: Draft;
  abort: AbortController;
  started: number;
  /** Whether its plan is already shown, and it asks only for the cost by growth time. */
  isRefining: boolean;
}

/** Keeps solving the latest draft. There is one request at a time, so an older answer cannot come after a newer. */
export class Solver {
  /** Of a solve that is taking a while. */
  progress?: Progress;
  private wanted?: Draft;
  private running?: Run;
  private timer?: number;
  private curveIsQuick = false;
  private known?: Known;

  constructor(private readonly listener: Listener) {}

  /** Whether the plan that is shown is still to be replaced. */
  get isBehind(): boolean {
    return this.running !== undefined && !this.running.isRefining;
  }

  solve(draft: Draft): void {
    this.wanted = draft;
    clearTimeout(this.timer);
    const { running } = this;
    const mayFinish = running && !running.isRefining && idOf(running.draft) === idOf(draft);
    const wait = mayFinish ? running.started + patienceMs - performance.now() : 0;
    if (wait > 0) this.timer = setTimeout(() => this.start(draft), wait);
    else void this.start(draft);
  }

  /** Drops whatever is in hand. */
  cancel(): void {
    clearTimeout(this.timer);
    this.running?.abort.abort();
    this.running = undefined;
    this.progress = undefined;
  }

  private async start(draft: Draft, isRefining = false): Promise<void> {
    this.cancel();
    const run = { draft, abort: new AbortController(), started: performance.now(), isRefining };
    this.running = run;
    const withCurve = isRefining || (this.curveIsQuick && this.listener.wantsCurve());
    const isAwaited = () => this.running === run && !isRefining;
    const body = bodyOf(draft, { cost_by_growth_time: withCurve, interim: !isRefining, since: this.known?.answer ?? "" });
    const answer = await ask<Changes, PlanDocument>("/plan", body, {
      signal: run.abort.signal,
      onProgress: (progress) => {
        if (!isAwaited()) return;
        this.progress = progress;
        this.listener.onProgress();
      },
      onInterim: (plan) => isAwaited() && this.listener.onPlan(plan, draft),
    }).catch(issuesOf);
    if (this.running !== run) return;

    this.running = undefined;
    this.progress = undefined;
    if (withCurve) this.curveIsQuick = performance.now() - run.started < patienceMs;
    const isLatest = this.wanted === draft;
    if ("kind" in answer) this.known = applied(answer, this.known);
    if (this.wanted && !isLatest) void this.start(this.wanted);
    if (!("kind" in answer)) {
      if (isLatest) this.listener.onErrors(answer);
      return;
    }
    if (isLatest && !withCurve && "cost" in answer) this.timer = setTimeout(() => this.start(draft, true), pauseMs);
    if (this.known) this.listener.onPlan(this.known.plan, draft);
  }
}
