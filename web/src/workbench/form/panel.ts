import { el, format, setChildren } from "../../kit";
import { placesList } from "../plan/places-list";
import type { Bench } from "../state/bench";
import type { Key } from "../state/documents";
import { type Influences, slight } from "../state/influence";
import { type Control, control } from "./control";
import { keyOf } from "./issues";
import { isMade, keyPicker } from "./key-picker";
import { rangesInput } from "./ranges";
import { button, link, setText } from "./widgets";

const titles: Record<string, string> = {
  sites: "Demand and planting",
  objective: "Budget",
  season: "Seasons",
  horizon: "Years",
  solver: "Search",
  "": "Name and units",
};

const last = ["uncertainty", "solver", "map", ""];

/** What says which programme this is, and so outlasts “Reset all”. */
const naming = ["name", "currency", "stock", "units"];

function tableOf({ name, kind }: Key): string {
  if (name.includes(".")) return name.slice(0, name.indexOf("."));
  return kind === "map" ? name : "";
}

/** The keys that say how a file is read stand beside that file instead. One that also takes words, as distances do, stands in both. */
export const isInPanel = (key: Key) =>
  key.name !== "format" && key.name !== "placeholders" && (key.reads === null || (key.kind === "path" && key.choices.length > 0));

/** A control for every value of the scenario: first those that matter most to it, then the rest, folded by table. */
export function panel(bench: Bench, influences: Influences): HTMLElement {
  const declared = bench.info.keys.filter(isInPanel);
  const controls = new Map<string, Control>();
  const controlsOf = (names: readonly string[]) =>
    names.flatMap((name) => {
      const key = bench.keys.get(name);
      if (!key) return [];
      const made = controls.get(name) ?? control(bench, key, name === "uncertainty" ? (give) => rangesInput(bench, give) : undefined);
      controls.set(name, made);
      made.update(bench.isPlaceholder(name) ? noteOn(name) : "");
      return made;
    });

  function noteOn(name: string): string {
    const effect = influences.effectOf(name);
    if (effect?.can_leave_no_plan) return "Can leave no plan.";
    if (effect?.change == null) return "";
    const what = bench.value("objective.annual_budget") === null ? "the cost" : "delivery";
    return `Moves ${what} ${format.wholeShare(effect.change)}.`;
  }

  const title = el("h2");
  const intro = el(
    "p",
    { class: "help" },
    "Type your own, in any unit, or keep the one shown. Each says what halving or doubling it does.",
  );
  const featured = el("div", { class: "featured" });
  const keepRest = button("Keep them all", () => {
    const left = influences.order.rest.filter((name) => bench.isPlaceholder(name));
    bench.set(Object.fromEntries(left.map((name) => [name, bench.value(name)])));
  });
  const slightHelp = el("span");
  const rest = fold(bench, "Figures that matter little", el("p", { class: "help keep-all" }, slightHelp, keepRest));
  const tables = [...new Set(declared.map(tableOf))].sort((a, b) => last.indexOf(a) - last.indexOf(b));
  const folds = tables.map((table) => ({ table, ...fold(bench, titles[table] ?? format.capital(table.replace("_", " "))) }));
  const picker = keyPicker(bench, "Change a cell or a scale", "Add…", [], (key, value) =>
    bench.edit({ set: { ...bench.draft.set, [key.name]: value } }),
  );
  const cells = fold(bench, "Single cells and scales", picker.element);

  const resettable = () => Object.keys(bench.draft.set).filter((name) => !bench.keys.get(name)?.reads && !naming.includes(name));
  const resetAll = link("Reset all", () => {
    const stays = Object.entries(bench.draft.set).filter(([name]) => !resettable().includes(name));
    bench.edit({ set: Object.fromEntries(stays), status: {}, added: [], off: [] });
  });

  bench.listen(() => {
    const { first, rest: others } = influences.order;
    const isAsking = first.length + others.length > 0;
    const top = isAsking ? first : declared.filter((key) => isFeatured(bench, key)).map(({ name }) => name);
    const placed = new Set([...top, ...others]);
    const isLeft = [...placed].some((name) => bench.isPlaceholder(name));
    setText(title, isLeft ? "Figures to confirm" : "Key values");
    intro.hidden = !isLeft;
    setChildren(
      featured,
      controlsOf(top).map(({ element }) => element),
    );
    const verdict = influences.isCurrent ? "moves the plan" : "moved the plan, when it was last quick enough to try,";
    setText(slightHelp, `Halved or doubled, none of these alone ${verdict} by ${format.percent(slight)}.`);
    rest.show(controlsOf(others));
    rest.element.hidden = others.length === 0;
    keepRest.hidden = !others.some((name) => bench.isPlaceholder(name));
    for (const { table, show } of folds) {
      show(controlsOf(declared.filter((key) => tableOf(key) === table && !placed.has(key.name)).map(({ name }) => name)));
    }
    const named = Object.keys({ ...bench.reading?.given, ...bench.draft.set });
    cells.show(controlsOf(named.filter((name) => isMade(name) && !placed.has(name))));
    picker.update();
    const { status, added, off } = bench.draft;
    resetAll.hidden = resettable().length + Object.keys(status).length + added.length + off.length === 0;
  });
  return el(
    "div",
    { class: "panel-body" },
    el("div", { class: "panel-head" }, title, resetAll),
    intro,
    featured,
    rest.element,
    placesList(bench),
    folds.map(({ table, element }) => [table === last[0] && cells.element, element]),
  );
}

/** The usual few, and each price that the scenario has, where they make a difference to it. Edits move none. */
function isFeatured(bench: Bench, key: Key): boolean {
  const value = bench.original(key.name);
  const isPrice = key.unit?.startsWith("money") === true && typeof value === "number" && value > 0;
  const isFitted = key.primary && key.name.startsWith("survival.") && bench.original("survival.trials") !== null;
  const isUsual = (key.primary || key.kind === "points") && value !== null;
  return (isUsual || isPrice || isFitted) && (bench.whyUnused(key.name) === undefined || key.name in bench.draft.set);
}

/** Its heading says what it hides, and it opens for a new error. */
function fold(bench: Bench, title: string, lead?: HTMLElement) {
  const note = el("span", { class: "fold-note" });
  const body = el("div");
  const element = el("details", { class: "fold" }, el("summary", {}, title, note), lead, body);
  let hadErrors = false;

  function show(controls: readonly Control[]): void {
    setChildren(
      body,
      controls.map((each) => each.element),
    );
    const count = (test: (key: Key) => boolean) => controls.filter(({ key }) => test(key)).length;
    const counts = {
      error: count((key) => bench.errors.some((error) => keyOf(error, bench.keys) === key)),
      placeholder: count((key) => bench.isPlaceholder(key.name)),
      change: count((key) => key.name in bench.draft.set),
    };
    const [kind = "", amount = 0] = Object.entries(counts).find(([, each]) => each > 0) ?? [];
    setText(note, amount > 0 ? format.count(amount, kind) : "");
    if (note.dataset.kind !== kind) note.dataset.kind = kind;
    if (counts.error > 0 && !hadErrors) element.open = true;
    hadErrors = counts.error > 0;
  }

  return { element, show };
}
