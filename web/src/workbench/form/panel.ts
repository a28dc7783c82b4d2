import { el, format } from "../../kit";
import { placesList } from "../plan/places-list";
import type { Bench } from "../state/bench";
import type { Key } from "../state/documents";
import { type Control, control } from "./control";
import { keyOf } from "./issues";
import { rangesInput } from "./ranges";
import { link, setText } from "./widgets";

const titles: Record<string, string> = { sites: "Demand", objective: "Budget", "": "Name and currency" };

const last = ["uncertainty", ""];

const tableOf = ({ name, kind }: Key) => (name.includes(".") ? name.slice(0, name.indexOf(".")) : kind === "map" ? name : "");

/** The keys that say how a file is read stand beside that file instead. One that also takes words, as distances do, stands in both. */
export const isInPanel = (key: Key) => key.name !== "format" && (key.reads === null || (key.kind === "path" && key.choices.length > 0));

/** A control for every value of the scenario: first the few that matter most, then the rest, folded by table. */
export function panel(bench: Bench): HTMLElement {
  const controls = bench.info.keys
    .filter(isInPanel)
    .map((key) => control(bench, key, key.kind === "map" ? (give) => rangesInput(bench, give) : undefined));
  const folded = controls.filter(({ key }) => !key.primary);
  const tables = [...new Set(folded.map(({ key }) => tableOf(key)))].sort((a, b) => last.indexOf(a) - last.indexOf(b));
  const folds = tables.map((table) =>
    fold(
      bench,
      titles[table] ?? format.capital(table.replace("_", " ")),
      folded.filter(({ key }) => tableOf(key) === table),
    ),
  );
  const ownKeys = () => Object.entries(bench.draft.set).filter(([name]) => bench.keys.get(name)?.reads);
  const resetAll = link("Reset all", () => bench.edit({ set: Object.fromEntries(ownKeys()), status: {}, added: [], off: [] }));
  bench.listen(() => {
    const { set, status, added, off } = bench.draft;
    for (const each of controls) each.update();
    resetAll.hidden = Object.keys(set).length - ownKeys().length + Object.keys(status).length + added.length + off.length === 0;
  });
  return el(
    "div",
    { class: "panel-body" },
    el("div", { class: "panel-head" }, el("h2", {}, "Key values"), resetAll),
    controls.filter(({ key }) => key.primary).map(({ element }) => element),
    placesList(bench),
    folds,
  );
}

/** Its heading says what it hides, and it opens for a new error. */
function fold(bench: Bench, title: string, controls: readonly Control[]): HTMLElement {
  const note = el("span", { class: "fold-note" });
  const element = el(
    "details",
    { class: "fold" },
    el("summary", {}, title, note),
    controls.map((each) => each.element),
  );
  let hadErrors = false;
  bench.listen(() => {
    const count = (test: (key: Key) => boolean) => controls.filter(({ key }) => test(key)).length;
    const errors = count((key) => bench.errors.some((error) => keyOf(error, bench.keys) === key));
    const [placeholders, changes] = [count((key) => bench.isPlaceholder(key.name)), count((key) => key.name in bench.draft.set)];
    const [kind, amount] = errors > 0 ? ["error", errors] : placeholders > 0 ? ["placeholder", placeholders] : ["change", changes];
    setText(note, amount > 0 ? format.count(amount, kind) : "");
    if (note.dataset.kind !== kind) note.dataset.kind = kind;
    if (errors > 0 && !hadErrors) element.open = true;
    hadErrors = errors > 0;
  });
  return element;
}
