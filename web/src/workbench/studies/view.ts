import { el, format, setChildren } from "../../kit";
import { createReport, type Land, type ResultDocument } from "../../report";
import { labelled, reveal } from "../form/control";
import { keyOf, messages, reworded, sentence } from "../form/issues";
import { button, link, setText } from "../form/widgets";
import type { Actions } from "../frame/actions";
import { ask, bodyOf, issuesOf, Problem } from "../state/api";
import type { Bench } from "../state/bench";
import { type Draft, type Issue, type Progress, type StudyKind, same, type Value } from "../state/documents";
import { kept } from "../state/history";
import { settingInput, timeLimit, worded } from "./settings";

const fit: StudyKind = { name: "fit", question: "Which survival curve do my trials support?", settings: [] };
const titles: Record<string, string> = { fit: "Fit survival trials", "max-survival": "Highest survival", paper: "The paper's four" };
const titleOf = ({ name }: StudyKind) => titles[name] ?? format.capital(name.replaceAll("-", " "));
const settingsOf = (kind: StudyKind) => (kind === fit ? [] : [...kind.settings, timeLimit]);
const pathOf = (kind: StudyKind) => (kind === fit ? "/fit" : `/studies/${kind.name}`);

/** Runs any study of the present draft, or the fit of its trials, and shows the result. */
export function studiesView(bench: Bench, actions: Actions, land: () => Land | null): HTMLElement {
  const kinds = [...bench.info.studies, fit];
  const storage = kept<{ name: string; settings: Record<string, Record<string, Value | null>> }>(`studies ${bench.info.served}`);
  const state = storage.read() ?? { name: "costs", settings: {} };
  const chosen = () => kinds.find(({ name }) => name === state.name) ?? fit;
  const keysOf = (kind: StudyKind) => new Map([...bench.info.keys, ...settingsOf(kind)].map((key) => [key.name, key]));
  let running: { abort: AbortController; progress?: Progress } | undefined;
  let finished: { kind: StudyKind; draft: Draft; body: object } | undefined;
  let faults: readonly Issue[] = [];
  let showSettings = () => {};

  const [form, errors, news, bar] = [
    el("div", { class: "options" }),
    messages("errors"),
    el("span", { role: "status" }),
    el("progress", { "aria-label": "Progress" }),
  ];
  const start = button("Run", () => void run(), { class: "button main" });
  const cancel = button("Cancel", () => running?.abort.abort());
  const root = el("div", { class: "report" });
  const report = createReport(root, { keys: bench.info.keys });
  const outdated = el("span", { class: "outdated" }, "The scenario has changed since this ran.");
  const save = (label: string, file: (kind: StudyKind) => string) =>
    button(label, () => finished && actions.download(`${pathOf(finished.kind)}/${file(finished.kind)}`, finished.body, finished.kind.name));
  const files = el(
    "div",
    { class: "row" },
    save("Download its report", () => "report.html"),
    save("Download its tables", (kind) => (kind === fit ? "fit.zip" : "study.zip")),
    outdated,
  );
  const result = el("div", { class: "result" }, files, root);

  function choose(kind: StudyKind): void {
    [state.name, faults] = [kind.name, []];
    const values = state.settings[kind.name] ?? {};
    state.settings[kind.name] = values;
    const fields = settingsOf(kind).map((key) => {
      const give = (value: Value | null) => {
        [values[key.name], faults] = [value, []];
        storage.write(state);
        update();
      };
      return { key, ...labelled(worded(key, bench), settingInput(bench, key, give, fail)) };
    });
    const own = new Map(settingsOf(kind).map((key) => [key.name, key]));
    const known = keysOf(kind);
    showSettings = () => {
      const about = (key?: object) => faults.filter((fault) => keyOf(fault, own) === key).map((fault) => sentence(fault, known));
      for (const { key, show } of fields) show(values[key.name] ?? null, key.default, bench.currency, about(key));
      errors.show(about(undefined));
    };
    setChildren(
      form,
      fields.map(({ element }) => element),
      needs(kind),
    );
    storage.write(state);
    update();
  }

  /** What a study takes from the scenario, and where to give it. */
  function needs(kind: StudyKind): HTMLElement | false {
    const hint = (text: string, label: string, act: () => void) => el("p", { class: "needs" }, text, " ", link(label, act));
    if (kind === fit)
      return hint("It fits every form of curve to the scenario's table of survival trials.", "Choose the trials", () =>
        actions.showTable("trials"),
      );
    const toRanges = () => {
      actions.showPanel();
      reveal("uncertainty");
    };
    return (
      kind.name === "uncertainty" && hint("It draws from the scenario's ranges, and from its survival trials.", "Set the ranges", toRanges)
    );
  }

  function fail(failure: unknown): void {
    faults = issuesOf(failure);
    update();
  }

  async function run(): Promise<void> {
    const [kind, { draft }, abort] = [chosen(), bench, new AbortController()];
    const { [timeLimit.name]: seconds = null, ...settings } = state.settings[kind.name] ?? {};
    if (typeof seconds === "string") return fail(new Problem({ detail: `${timeLimit.label}: must be a number of seconds.` }));
    const lacking = kind.settings.find((key) => key.required && [settings[key.name] ?? []].flat().length === 0);
    if (lacking) return fail(new Problem({ detail: `${lacking.label}: add at least one.` }));
    if (kind === fit && bench.value("survival.trials") === null) return fail(new Problem({ detail: "Choose a table of trials first." }));
    const body = bodyOf(draft, { settings, [timeLimit.name]: seconds });
    [running, faults] = [{ abort }, []];
    update();
    try {
      const answer = await ask<ResultDocument>(pathOf(kind), body, abort.signal, (progress) => {
        running = { abort, progress };
        update();
      });
      [finished, running] = [{ kind, draft, body }, undefined];
      update();
      report.show(reworded(answer, keysOf(kind)), { land: land() });
      result.scrollIntoView({ behavior: "smooth" });
    } catch (failure) {
      running = undefined;
      faults = abort.signal.aborted ? [] : issuesOf(failure);
      update();
      if (abort.signal.aborted) setText(news, "Cancelled.");
    }
  }

  function update(): void {
    const { phase = "Starting", done = null, total = null } = running?.progress ?? {};
    [start.disabled, cancel.hidden, bar.hidden, result.hidden] = [running !== undefined, !running, !running, finished?.kind !== chosen()];
    choices.disabled = running !== undefined;
    if (done !== null && total) bar.value = done / total;
    else bar.removeAttribute("value");
    setText(news, !running ? "" : done !== null && total ? `${phase}: ${format.whole(done)} of ${format.whole(total)}` : `${phase}…`);
    outdated.hidden = !finished || same(finished.draft, bench.draft);
    showSettings();
  }

  const choice = (kind: StudyKind) =>
    el(
      "label",
      { class: "choice" },
      el("input", { type: "radio", name: "study", checked: kind === chosen(), onchange: () => choose(kind) }),
      el("strong", {}, titleOf(kind)),
      el("span", {}, kind.question),
    );
  const choices = el("fieldset", { class: "choices", "aria-label": "Study" }, kinds.map(choice));
  const setup = el(
    "div",
    { class: "page" },
    el("div", { class: "page-head" }, el("h1", {}, "Studies")),
    el("p", { class: "intro" }, "A study solves the scenario many times, with all your changes, to answer one question."),
    choices,
    form,
    errors.element,
    el("div", { class: "row" }, start, cancel, bar, news),
  );
  choose(chosen());
  bench.listen(update);
  return el("div", {}, setup, result);
}
