import { el, format, setChildren } from "../../kit";
import { exists, type Plan } from "../../plan/document";
import { button, link } from "../form/widgets";
import type { Bench } from "../state/bench";
import { type Draft, same, without } from "../state/documents";
import { kept } from "../state/history";

/** As much of a plan as a comparison needs: little enough for the browser to keep. */
const digest = (plan: Plan, draft: Draft) => ({
  draft,
  figures: {
    cost: plan.cost.total,
    capital: plan.up_front_capital,
    years: plan.growth_time_years,
    production: plan.production,
    delivered: plan.delivered,
    carbon: plan.carbon_tonnes,
  },
  open: plan.facilities.map(({ id, name }) => ({ id, name })),
  statuses: plan.candidates.map(({ id, name, status }) => ({ id, name, status })),
  suppliers: plan.sites.map(({ id, supplier }) => [id, supplier] as const),
  values: plan.scenario ?? {},
});

type Digest = ReturnType<typeof digest>;

/** The button that pins a plan, and the box that says how the present one differs from it. */
export function pin(bench: Bench): { trigger: HTMLButtonElement; box: HTMLElement; cost: () => number | undefined } {
  const storage = kept<Record<string, Digest>>(`pins ${bench.info.served}`);
  let byScenario = storage.read() ?? {};
  let compared: unknown;
  const pinned = () => byScenario[bench.draft.scenario];
  const present = () => (bench.solved && exists(bench.solved.plan) ? digest(bench.solved.plan, bench.solved.draft) : null);
  const put = (plan: Digest | null) => {
    [byScenario, compared] = [plan ? { ...byScenario, [plan.draft.scenario]: plan } : without(byScenario, bench.draft.scenario), null];
    storage.write(byScenario);
    bench.tell();
  };
  const trigger = button("Pin", () => put(present()), { title: "Keep this plan, to see how the next ones differ" });
  const body = el("div");
  const links = el(
    "span",
    {},
    link("Go back to it", () => bench.edit(pinned()?.draft ?? {})),
    link("Unpin", () => put(null)),
  );
  const box = el(
    "aside",
    { class: "pinned", "aria-label": "Against the pinned plan" },
    el("div", { class: "pinned-head" }, el("strong", {}, "Against the pinned plan"), links),
    body,
  );
  bench.listen(() => {
    trigger.disabled = !bench.solved || !exists(bench.solved.plan);
    const before = pinned();
    box.hidden = !before || !bench.solved;
    if (!before || compared === bench.solved) return;
    compared = bench.solved;
    const now = present();
    setChildren(body, now ? differences(before, now, bench) : el("p", {}, "There is now no plan to compare."));
  });
  return { trigger, box, cost: () => pinned()?.figures.cost };
}

function differences(before: Digest, now: Digest, bench: Bench): HTMLElement[] {
  const money = (amount: number) => format.money(amount, bench.currency);
  const figure = (label: string, name: keyof Digest["figures"], show: format.Format) => {
    const [was, is] = [before.figures[name], now.figures[name]];
    if (was === null || is === null) return false;
    const isSame = Math.abs(is - was) <= 1e-9 * Math.abs(was);
    const note = isSame ? show(was) : `${was > 0 ? `${format.signed((is - was) / was, format.percent)} ` : ""}from ${show(was)}`;
    return el(
      "div",
      {},
      el("dt", {}, label),
      el("dd", { class: isSame ? "same" : "differs" }, isSame ? "The same" : format.signed(is - was, show)),
      el("dd", {}, note),
    );
  };
  return [
    el(
      "dl",
      {},
      figure("Yearly cost", "cost", money),
      figure("Capital up front", "capital", money),
      figure("Growth time", "years", (years) => `${format.number(years)} years`),
      figure("Units grown", "production", format.compact),
      figure("Survivors", "delivered", format.compact),
      figure("Emissions", "carbon", (tonnes) => `${format.compact(tonnes)} t`),
    ),
    el("p", {}, network(before, now)),
    el("p", { class: "help" }, causes(before, now, bench)),
  ];
}

function network(before: Digest, now: Digest): string {
  const only = (a: Digest, b: Digest) =>
    format.list(a.open.filter(({ id }) => !b.open.some((other) => other.id === id)).map(({ name }) => name));
  const [opened, closed, suppliers] = [only(now, before), only(before, now), new Map(before.suppliers)];
  const moved = now.suppliers.filter(([id, supplier]) => suppliers.has(id) && suppliers.get(id) !== supplier).length;
  return [
    opened && `Opens ${opened}.`,
    closed && `Closes ${closed}.`,
    !opened && !closed && "The same facilities open.",
    moved > 0 && `${format.count(moved, "site changes", "sites change")} supplier.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function causes(before: Digest, now: Digest, bench: Bench): string {
  const values = bench.info.keys
    .filter(({ name }) => !same(before.values[name], now.values[name]))
    .map(({ name, label, kind }) =>
      kind === "map" || kind === "path" || kind === "points"
        ? label
        : `${label} ${format.setting(before.values[name])} → ${format.setting(now.values[name])}`,
    );
  const statusesOf = (plan: Digest) => new Map(plan.statuses.map(({ id, status }) => [id, status]));
  const [was, is] = [statusesOf(before), statusesOf(now)];
  const places = [
    ...now.statuses
      .filter(({ id, status }) => was.get(id) !== status)
      .map(({ id, name, status }) => `${name} ${!was.has(id) ? "added" : status === "candidate" ? "left to the plan" : status}`),
    ...before.statuses.filter(({ id }) => !is.has(id)).map(({ name }) => `${name} removed`),
  ];
  const sites = same(before.draft.off, now.draft.off) ? [] : [`sites switched off ${before.draft.off.length} → ${now.draft.off.length}`];
  const all = [...values, ...places, ...sites];
  return all.length > 0 ? `Changed: ${format.list(all, 8)}.` : "Change anything to see what it does.";
}
