import { el, format } from "../../kit";
import { exists } from "../../plan/document";
import { reveal } from "../form/control";
import { keyOf, sentence } from "../form/issues";
import { isInPanel } from "../form/panel";
import { link, redrawn, setText } from "../form/widgets";
import type { Bench } from "../state/bench";
import type { Issue } from "../state/documents";
import type { Actions } from "./actions";

const mostListed = 5;

/** The table whose card shows an error, if one does. */
export function tableOf(bench: Bench, error: Issue): string | undefined {
  const key = keyOf(error, bench.keys);
  return (key ? key.reads : bench.reading?.tables.find(({ path }) => path === error.file)?.role) ?? undefined;
}

export function isAbsentFile(bench: Bench, error: Issue): boolean {
  const key = keyOf(error, bench.keys);
  return key?.kind === "path" && bench.value(key.name) === null;
}

/** Every error, each with the way to where it can be put right. */
export function errorNotice(bench: Bench, actions: Actions, isWanted: (error: Issue) => boolean): HTMLElement {
  const element = el("div", { class: "notice error" });
  const shown = () => bench.errors.filter(isWanted);
  const hasPlan = () => bench.solved !== undefined && exists(bench.solved.plan);
  const line = (error: Issue) => {
    const [key, table] = [keyOf(error, bench.keys), tableOf(bench, error)];
    const toControl = () => {
      actions.showPanel();
      reveal(key?.name ?? "");
    };

    const way = key && isInPanel(key) ? link("Show me", toControl) : table && link("Show me", () => actions.showTable(table));
    return el("li", {}, isAbsentFile(bench, error) ? `${key?.label}: choose a file.` : sentence(error, bench.keys), " ", way);
  };
  const redraw = redrawn(element, () => [
    el(
      "strong",
      {},
      hasPlan() ? "The plan is still the last good one. To bring it up to date, settle this:" : "To get a plan, settle this:",
    ),
    el(
      "ul",
      {},
      shown().slice(0, mostListed).map(line),
      shown().length > mostListed && el("li", {}, `and ${shown().length - mostListed} more.`),
    ),
  ]);
  bench.listen(() => {
    element.hidden = shown().length === 0;
    redraw([shown(), hasPlan(), shown().map((error) => tableOf(bench, error))]);
  });
  return element;
}

/** Nobody must take a plan for their own while it rests on figures for coral. */
export function placeholderNotice(bench: Bench, actions: Actions): HTMLElement {
  const left = () => bench.info.keys.filter(({ name }) => bench.isPlaceholder(name)).sort((a, b) => Number(b.primary) - Number(a.primary));
  const count = el("strong");
  const next = link("Go to the next", () => {
    const [key] = left();
    if (key?.reads) actions.showTable(key.reads);
    else actions.showPanel();
    reveal(key?.name ?? "");
  });
  const element = el(
    "div",
    { class: "notice caution" },
    count,
    " They are figures for coral. Replace or keep each before you trust the plan. ",
    next,
  );
  bench.listen(() => {
    const { length } = left();
    element.hidden = length === 0 || !bench.solved;
    setText(count, `${format.count(length, "value is a placeholder", "values are placeholders")}.`);
  });
  return element;
}
