import { type Child, el } from "../../kit";
import { Problem } from "../state/api";
import type { Bench } from "../state/bench";
import { fileName, type Key, type Value } from "../state/documents";
import { blank } from "../state/history";
import { send } from "../state/uploads";

const companions = /\.(dbf|shx|prj|cpg|sbn|sbx|qix|qmd|shp\.xml)$/i;
const fitted = ["survival.form", "survival.c", "survival.p_max", "survival.t0", "survival.points"];

export const fileKeys = (bench: Bench) => bench.info.keys.filter((key) => key.kind === "path");

/** Of files that came together, the one to name: a shapefile's .shp. */
export function mainFile(names: readonly string[]): string {
  const [only, other] = names.filter((name) => !companions.test(name));
  if (other !== undefined) throw new Problem({ detail: "Give one table at a time, or all the files of one shapefile." });
  if (only === undefined) throw new Problem({ detail: "A shapefile is several files. Choose its .shp, .shx, .dbf and .prj together." });
  return only;
}

const isCopy = (name: string, last: Value | null | undefined) => typeof last === "string" && fileName(name) === fileName(last);

/** Gives a table another file, or none. What was said of the last is forgotten, unless this is a new copy of it. */
export function useFile(bench: Bench, key: Key, name: string | null): void {
  if (name !== null && isCopy(name, bench.value(key.name))) {
    bench.set({ [key.name]: name });
    return;
  }
  const stale = bench.info.keys.filter(({ reads }) => reads === key.reads).map((other) => other.name);
  const set: Record<string, Value | null> = { ...bench.draft.set };
  for (const other of [...stale, ...(key.reads === "trials" ? fitted : [])]) {
    if (bench.reading?.given[other] === undefined || (name === null && fitted.includes(other))) delete set[other];
    else set[other] = null;
  }
  if (name !== null) set[key.name] = name;
  bench.edit({ set, ...(key.reads === "sites" && { off: [] }), ...(key.reads === "facilities" && { status: {} }) });
}

/**
 * Files that were dropped on no table's card: a saved scenario, or the sites and facilities of a new one.
 * @param key Which table the files hold, where the user has said.
 */
export async function openFiles(bench: Bench, files: readonly File[], isStarting: boolean, key?: string): Promise<void> {
  const names = await send(files, bench.info);
  const scenario = names.find((name) => name.endsWith("/scenario.toml")) ?? names.find((name) => /\.toml$/i.test(name));
  if (scenario) return bench.edit(blank(scenario));
  if (key) {
    const [name, last] = [mainFile(names), bench.history.lastOf("new")];
    const begun = !last.set[key] || isCopy(name, last.set[key]) ? last : blank("new");
    return bench.edit({ ...begun, set: { ...begun.set, [key]: name } });
  }

  const draft = isStarting ? blank("new") : bench.draft;
  const lacking = ["sites.file", "facilities.file"].filter((name) => draft.scenario === "new" && !draft.set[name]);
  const size = (name: string) => files[names.indexOf(name)]?.size ?? 0;
  const soundsLikeFacilities = (name: string) => Number(/(?<![a-z])port|facilit|nurser|hatcher|candidate|harbou?r/i.test(name));
  const tables = names.filter((name) => !companions.test(name));
  if (tables.length === 0) mainFile(names);
  if (tables.length > lacking.length) throw new Problem({ detail: "Drop each file on the table that it holds, under Data." });
  // There are nearly always more sites than candidates.
  tables.sort((a, b) => soundsLikeFacilities(a) - soundsLikeFacilities(b) || size(b) - size(a));
  const keys = tables.length === 1 && tables.every(soundsLikeFacilities) ? lacking.slice(-1) : lacking;
  bench.edit({ ...draft, set: { ...draft.set, ...Object.fromEntries(tables.map((name, k) => [keys[k], name])) } });
}

/** Makes an element take files that are dropped on it. */
export function takesDrops<E extends HTMLElement>(element: E, onFiles: (files: File[]) => void): E {
  element.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    element.classList.add("dragged-over");
  });
  element.addEventListener("dragleave", () => element.classList.remove("dragged-over"));
  element.addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    element.classList.remove("dragged-over");
    onFiles(files);
  });
  return element;
}

export function filePicker(name: string, content: Child, onFiles: (files: File[]) => void, style = "button"): HTMLElement {
  const input = el("input", { type: "file", multiple: true, class: "unseen", "aria-label": name });
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    if (files.length > 0) onFiles(files);
    input.value = "";
  });
  return el("label", { class: `picker ${style}` }, input, content);
}
