import { el, format } from "../../kit";
import { control } from "../form/control";
import { choiceInput, type Give, type Input, inputFor } from "../form/inputs";
import { keyOf, messages, sentence } from "../form/issues";
import { link, setText } from "../form/widgets";
import { issuesOf } from "../state/api";
import type { Bench } from "../state/bench";
import { fileName, type Issue, type Key } from "../state/documents";
import { send } from "../state/uploads";
import { columnsInput, rowsInput, type Source } from "./columns";
import { filePicker, mainFile, takesDrops, useFile } from "./files";

const noDemand =
  "No demand or area is read, so every site has the same placeholder demand. Choose a column above, or set it beside the plan.";

/** What each table is for, and the columns that it needs. */
export const holds: Record<string, string> = {
  sites: "The places to restore: a name, a position, and an area or the survivors needed a year.",
  facilities: "The places where stock could be grown: a name and a position.",
  ports: "Harbours that inland facilities can truck to: a name and a position.",
  vehicles: "Several types of boat or lorry in place of one: a name, a capacity and a cost per km.",
  distances: "Your own one-way distances: site, facility and km, or a row a site and a column a facility.",
  trials: "Results to fit the survival curve to: growth time, number deployed and number that survived.",
};

/** The file that a key names, if it names one. */
function fileOf(bench: Bench, key: Key): string | undefined {
  const value = bench.value(key.name);
  return typeof value === "string" && !key.choices.includes(value) ? value : undefined;
}

/** One of the scenario's tables: its file, how that was read, what is wrong with it, and the controls that put it right. */
export function card(bench: Bench, key: Key): HTMLElement {
  const source: Source = {
    table: () => bench.reading?.tables.find(({ role }) => role === key.reads),
    sample: () => bench.reading?.samples[key.reads ?? ""] ?? [],
  };
  const controls = bench.info.keys
    .filter((other) => other.reads === key.reads && other !== key)
    .map((other) => control(bench, worded(other), (give) => optionInput(other, source, give)));
  const columns = controls.find((each) => each.key.name.endsWith("columns"));
  const options = controls.filter((each) => each !== columns);
  const [errors, cautions, summary] = [messages("errors"), messages("cautions"), el("p", { class: "file" })];
  const [needed, spare] = [el("div", { class: "options" }), el("div", { class: "options" })];
  const body = el(
    "div",
    {},
    needed,
    columns?.element,
    cautions.element,
    el("details", { class: "fold" }, el("summary", {}, "More ways to read it"), spare),
  );
  let [refused, isSending]: [readonly Issue[], boolean] = [[], false];

  async function take(files: File[]): Promise<void> {
    [refused, isSending] = [[], true];
    bench.tell();
    try {
      useFile(bench, key, mainFile(await send(files, bench.info)));
    } catch (failure) {
      refused = issuesOf(failure);
    }
    isSending = false;
    bench.tell();
  }

  const pickerText = el("span");
  const remove = link("Remove", () => useFile(bench, key, null), `Remove the file for ${key.label}`);
  const element = el(
    "section",
    { class: "card", "data-table": key.reads },
    el("div", { class: "card-head" }, el("h2", {}, key.label), remove, filePicker(`${key.label} file`, pickerText, take)),
    summary,
    errors.element,
    body,
  );

  bench.listen(() => {
    const [file, table] = [fileOf(bench, key), source.table()];
    const isMine = (issue: Issue) => file !== undefined && (issue.file === fileName(file) || keyOf(issue, bench.keys) === key);
    const lines = (issues: readonly Issue[]) =>
      issues.map((issue) =>
        sentence(
          keyOf(issue, bench.keys)
            ? issue
            : { ...issue, file: issue.line === null && issue.field === null && /^(is|has) /.test(issue.message) ? "The file" : null },
          bench.keys,
        ),
      );
    const [mine, doubts] = [bench.errors.filter(isMine), bench.reading?.warnings.filter(isMine) ?? []];
    const skipped = table?.skipped.map(({ line, reason }) => `line ${line} (${reason})`) ?? [];
    errors.show(lines([...refused, ...mine]).map(format.capital));
    cautions.show([
      ...lines(doubts).map(format.capital),
      ...(key.reads === "sites" && table?.kind && bench.isPlaceholder("sites.demand") ? [noDemand] : []),
      ...(skipped.length > 0 ? [`Left out: ${format.list(skipped, 4)}.`] : []),
    ]);
    const facts = [file && fileName(file), table?.kind && format.count(table.rows, "row"), table?.kind, table?.part];
    setText(summary, isSending ? "Reading…" : file ? facts.filter(Boolean).join(" · ") : (holds[key.reads ?? ""] ?? key.help));
    setText(pickerText, file ? "Replace…" : "Drop or choose a file…");
    [body.hidden, remove.hidden] = [!file, !file || key.required];
    element.classList.toggle("empty", !file);
    element.classList.toggle("needed", !file && key.required);
    if (columns) columns.element.hidden = !table?.columns.length;
    for (const each of controls) each.update();

    // An option comes out of the fold when a message asks for it, and stays out while it has a value.
    for (const { key: option, element: shown } of options) {
      const isAsked =
        [...mine, ...doubts].some(({ message }) => message.includes(option.name)) ||
        bench.errors.some((error) => keyOf(error, bench.keys)?.name === option.name);
      const home = isAsked || bench.value(option.name) !== null ? needed : spare;
      shown.hidden = home === spare && isPart(option) && !table?.parts.length;
      if (shown.parentElement !== home && !shown.contains(document.activeElement)) home.append(shown);
    }
  });
  return takesDrops(element, take);
}

/** The help of these two says how to write them in a scenario file. */
const worded = (key: Key): Key =>
  key.kind !== "map"
    ? key
    : {
        ...key,
        help: key.name.endsWith("columns") ? "Which of the file's headings is read as what." : "Takes only the rows with some values.",
      };

const isPart = (key: Key) => /(sheet|layer)$/.test(key.name);

function optionInput(key: Key, source: Source, give: Give): Input {
  if (key.kind === "map") return (key.name.endsWith("columns") ? columnsInput : rowsInput)(source, give);
  return isPart(key) ? choiceInput(key, give, () => source.table()?.parts.map((part) => [part, part]) ?? []) : inputFor(key, give);
}
