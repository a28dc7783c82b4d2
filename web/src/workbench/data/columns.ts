import { type Child, el, format } from "../../kit";
import type { Give, Input } from "../form/inputs";
import { link, type Option, redrawn, select, textBox } from "../form/widgets";
import { isTable, type TableReading, type Value, type Values, without } from "../state/documents";

const usual = ["id", "name", "latitude", "longitude"];
const labelOf = (column: string) => format.capital(column.replaceAll("_", " ").replace("m2", "m²"));

/** Cells may have commas of their own, as 12,5 has. */
const inARow = (cells: readonly string[]) => cells.join(cells.some((cell) => cell.includes(",")) ? ";  " : ", ");

export interface Source {
  table(): TableReading | undefined;
  sample(): readonly string[][];
}

/** Which heading is read as which column, with its first values, and a list by which to correct it. */
export function columnsInput(source: Source, give: Give): Input {
  const wide = el("div", { class: "columns" });
  let [named, showsAll]: [Values, boolean] = [{}, false];

  function choose(column: string, heading: string): void {
    // A heading serves one column, and a column may have been named with its unit.
    const others = Object.keys(named).filter(
      (other) => (heading !== "" && named[other] === heading) || (column === "area" && other.startsWith("area_")),
    );
    give({ ...without(named, ...others), [column]: heading });
  }

  function row(table: TableReading, { name, heading, detail, candidates }: TableReading["columns"][number]): HTMLElement {
    const isOpen = heading === null && candidates.length > 0;
    const valuesOf = (text: string) => source.sample().map((cells) => cells[table.headings.indexOf(text)] || "–");
    const headings = [...new Set([...candidates, ...table.headings])].filter(Boolean).map((text): Option => [`=${text}`, text]);
    const options: Option[] = [
      ...(isOpen ? [["", "Choose…"] as const] : []),
      ["=", heading === null && detail ? `(${detail})` : "(not read)"],
      ...headings,
    ];
    const list = select(`${labelOf(name)} column of the ${table.role}`, options, isOpen ? "" : `=${heading ?? ""}`, (chosen) =>
      choose(name, chosen.slice(1)),
    );
    list.ariaInvalid = String(isOpen);
    const values = isOpen
      ? candidates.map((text) => `${text}: ${inARow(valuesOf(text).slice(0, 2))}`).join("  ·  ")
      : heading !== null && inARow(valuesOf(heading)) + (detail ? ` (${detail})` : "");
    return el("div", { class: "column" }, el("span", {}, labelOf(name)), list, el("span", { class: "values" }, values));
  }

  function draw(): Child {
    const table = source.table();
    if (!table) return null;
    const needed = [...usual, ...(table.role === "sites" ? ["demand", "area"] : [])];
    const shown = table.columns.filter(
      ({ name, heading, candidates }) =>
        showsAll || table.columns.length < 8 || heading !== null || candidates.length > 0 || needed.includes(name) || name in named,
    );
    const rest = table.columns.filter((column) => !shown.includes(column)).map(({ name }) => labelOf(name).toLowerCase());
    const showAll = () => {
      showsAll = true;
      update();
    };
    const unread = table.headings.filter((text) => text && !table.columns.some(({ heading }) => heading === text));
    return [
      shown.map((column) => row(table, column)),
      unread.length > 0 && el("p", { class: "help unread" }, `Headings that are not read: ${format.list(unread, 8)}.`),
      rest.length > 0 && link(`Other columns: ${format.list(rest, 4)}`, showAll),
    ];
  }

  const redraw = redrawn(wide, draw);
  const update = () => redraw([source.table(), named, showsAll]);
  return {
    wide,
    show(value) {
      named = isTable(value) ? value : {};
      update();
    },
  };
}

/** Which rows are taken: those with one of some values under a heading. */
export function rowsInput(source: Source, give: Give): Input {
  const wide = el("div", { class: "entries" });
  let filters: Values = {};
  const put = (changed: Values) => give(Object.keys(changed).length > 0 ? changed : null);

  const entry = ([heading, values]: [string, Value]) =>
    el(
      "div",
      { class: "entry" },
      el(
        "div",
        { class: "entry-head" },
        el("strong", {}, heading),
        link("Remove", () => put(without(filters, heading)), `Take every ${heading}`),
      ),
      el(
        "label",
        {},
        "Is one of these, with ; between",
        textBox(`Values of ${heading}`, [values].flat().join("; "), (text) =>
          put({ ...filters, [heading]: text.split(";").map((item) => item.trim()) }),
        ),
      ),
    );
  const redraw = redrawn(wide, () => {
    const headings = source.table()?.headings ?? [];
    const free = headings.filter((heading) => heading && !(heading in filters)).map((heading): Option => [heading, heading]);
    const add = (heading: string) => put({ ...filters, [heading]: [source.sample()[0]?.[headings.indexOf(heading)] ?? ""] });
    return [Object.entries(filters).map(entry), select("Take only some rows", [["", "Take only some rows, by…"], ...free], "", add)];
  });
  return {
    wide,
    show(value) {
      filters = isTable(value) ? value : {};
      redraw([filters, source.table()?.headings]);
    },
  };
}
