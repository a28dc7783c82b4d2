import type { ComparisonDocument } from "@schemas/comparison";
import { el, format, setChildren } from "../../kit";
import { exists, namer } from "../../plan/document";
import { button, link } from "../form/widgets";
import { typed } from "../state/amounts";
import { ask, type Body, bodyOf, issuesOf } from "../state/api";
import type { Bench } from "../state/bench";
import { type Draft, idOf, same, without } from "../state/documents";
import { kept } from "../state/history";
import { send } from "../state/uploads";

/** A drag goes on undisturbed, and the comparison follows in its first pause. */
const pauseMs = 120;

const shownFigures = ["cost.total", "up_front_capital", "growth_time_years", "production", "delivered", "carbon_tonnes"];

/** The plan itself is kept as an upload, so that it stays as it was even if one of its files changes. */
interface Pinned {
  draft: Draft;
  plan: string;
}

export interface Pin {
  trigger: HTMLButtonElement;
  box: HTMLElement;
  /** The name of the pinned plan among the uploads. */
  plan(): string | undefined;
  /** In the yearly cost, as a share of the pinned plan's. */
  change(): number | null;
}

/** By piece of work. */
export const pinStorage = (bench: Bench) => kept<Record<string, Pinned>>(`pinned plans ${bench.info.served}`);

/** The button that pins a plan, and the box that says how the present one differs from it. The server works that out. */
export function pin(bench: Bench, attempt: (doing: string, work: () => Promise<void>) => Promise<void>): Pin {
  const storage = pinStorage(bench);
  let byScenario = storage.read() ?? {};
  let asked: { pinned?: Pinned; solved?: Bench["solved"]; abort?: AbortController; timer?: number } = {};
  let comparison: ComparisonDocument | undefined;
  const pinned = () => byScenario[idOf(bench.draft)];

  function put(changed: Record<string, Pinned>): void {
    byScenario = changed;
    storage.write(byScenario);
    bench.tell();
  }

  async function pinPresent(): Promise<void> {
    if (!bench.solved) return;
    const { draft, plan } = bench.solved;
    const [name = ""] = await send([new File([JSON.stringify(plan)], "pinned plan.json")], bench.info);
    put({ ...byScenario, [idOf(draft)]: { draft, plan: name } });
  }

  async function compare(before: Pinned, now: Draft, signal: AbortSignal): Promise<void> {
    const body: Body = bodyOf(now, { against_plan: before.plan });
    const answer = await ask<ComparisonDocument>("/compare", body, { signal }).catch(issuesOf);
    if (signal.aborted) return;
    comparison = "kind" in answer ? answer : undefined;
    setChildren(content, "kind" in answer ? differences(answer, before.draft, now, bench) : el("p", {}, answer[0]?.message));
    bench.tell();
  }

  const trigger = button("Pin", () => void attempt("Pinning…", pinPresent), { title: "Keep this plan, to see how the next ones differ" });
  const content = el("div");
  const links = el(
    "span",
    {},
    link("Go back to it", () => bench.replace(pinned()?.draft ?? bench.draft)),
    link("Unpin", () => put(without(byScenario, idOf(bench.draft)))),
  );
  const box = el(
    "aside",
    { class: "pinned", "aria-label": "Against the pinned plan" },
    el("div", { class: "pinned-head" }, el("strong", {}, "Against the pinned plan"), links),
    content,
  );
  bench.listen(() => {
    const { solved } = bench;
    const before = pinned();
    trigger.disabled = !solved || !exists(solved.plan);
    box.hidden = !before || !solved;
    if (asked.pinned === before && asked.solved === solved) return;
    clearTimeout(asked.timer);
    asked.abort?.abort();
    comparison = undefined;
    asked = { pinned: before, solved, abort: new AbortController() };
    const signal = asked.abort?.signal;
    if (before && solved && signal) asked.timer = setTimeout(() => compare(before, solved.draft, signal), pauseMs);
  });
  return {
    trigger,
    box,
    plan: () => pinned()?.plan,
    change: () => comparison?.differences.figures.find(({ figure }) => figure === "cost.total")?.share ?? null,
  };
}

function differences(comparison: ComparisonDocument, before: Draft, now: Draft, bench: Bench): HTMLElement[] {
  if (!exists(comparison.b)) return [el("p", {}, "There is now no plan to compare.")];
  const money = (amount: number) => format.money(amount, comparison.currency);
  const formats: Record<string, format.Format> = {
    "cost.total": money,
    up_front_capital: money,
    growth_time_years: format.years,
    carbon_tonnes: (tonnes) => `${format.compact(tonnes)} t`,
  };
  const figures = comparison.differences.figures
    .filter(({ figure }) => shownFigures.includes(figure))
    .map(({ figure, label, a, difference, share }) => {
      if (a === null || difference === null) return false;
      const show = formats[figure] ?? format.compact;
      const percent = share ? `${format.change(share)} ` : "";
      return el(
        "div",
        {},
        el("dt", {}, label),
        el("dd", { class: difference === 0 ? "same" : "differs" }, difference === 0 ? "The same" : format.signed(difference, show)),
        el("dd", {}, difference === 0 ? show(a) : `${percent}from ${show(a)}`),
      );
    });
  return [el("dl", {}, figures), el("p", {}, network(comparison)), el("p", { class: "help" }, causes(comparison, before, now, bench))];
}

function network({ differences }: ComparisonDocument): string {
  const onlyIn = (side: string) => format.list(differences.facilities.filter((row) => row.open_in === side).map((row) => row.name));
  const opened = onlyIn("b");
  const closed = onlyIn("a");
  const moved = differences.sites.filter((site) => site.supplier_a && site.supplier_b && site.supplier_a !== site.supplier_b).length;
  return [
    opened && `Opens ${opened}.`,
    closed && `Closes ${closed}.`,
    !opened && !closed && "The same facilities open.",
    moved > 0 && `${format.count(moved, "site changes", "sites change")} supplier.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The values and tables that differ, then the edits that were made on the map. */
function causes({ differences, a, b }: ComparisonDocument, before: Draft, now: Draft, bench: Bench): string {
  const values = differences.values.flatMap((row) => {
    const key = bench.keys.get(row.key);
    if (row.key === "placeholders" || (key?.kind === "path" && key.choices.length === 0)) return [];
    const isShort = typeof (row.a ?? row.b) !== "object";
    const label = key?.label ?? row.key;
    const said = (value: unknown) =>
      key && typeof value === "number" ? typed(Number(value.toPrecision(12)), bench.measure(key)) : format.setting(value);
    return isShort ? `${label} ${said(row.a)} → ${said(row.b)}` : label;
  });
  const tables = differences.inputs.map(({ role }) => `the table of ${role}`);
  const nameOf = namer([...a.candidates, ...b.candidates]);
  const statuses = Object.keys({ ...before.status, ...now.status })
    .filter((id) => before.status[id] !== now.status[id])
    .map((id) => `${nameOf(id)} ${(now.status[id] ?? "candidate").replace("candidate", "left to the plan")}`);
  const onlyIn = (one: Draft, other: Draft) => one.added.filter(({ id }) => !other.added.some((each) => each.id === id));
  const all = [
    ...values,
    ...tables,
    ...statuses,
    ...onlyIn(now, before).map(({ name }) => `${name} added`),
    ...onlyIn(before, now).map(({ name }) => `${name} removed`),
    ...(same(before.off, now.off) ? [] : [`sites switched off ${before.off.length} → ${now.off.length}`]),
  ];
  return all.length > 0 ? `Changed: ${format.list(all, 8)}.` : "Change anything to see what it does.";
}
