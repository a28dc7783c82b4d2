import { el } from "../../kit";
import { button } from "../form/widgets";
import type { Bench } from "../state/bench";
import { card } from "./card";
import { fileKeys } from "./files";

export const formats = "CSV, Excel, shapefile (all its files, or a zip), GeoPackage, GeoJSON or KML";

/** Every table that a scenario may have. */
export function dataView(bench: Bench, showPlan: () => void): HTMLElement {
  const cards = (required: boolean) =>
    fileKeys(bench)
      .filter((key) => key.required === required)
      .map((key) => card(bench, key));
  const next = button("See the plan", showPlan, { class: "button main" });
  bench.listen(() => {
    next.disabled = !bench.solved || bench.errors.length > 0;
  });
  return el(
    "div",
    { class: "page" },
    el("div", { class: "page-head" }, el("h1", {}, "Your data"), next),
    el(
      "p",
      { class: "intro" },
      `Check that each column was read as you meant it. A table may be ${formats}. Your own files are never changed.`,
    ),
    cards(true),
    el("p", { class: "divider" }, "Only if you need them"),
    cards(false),
  );
}
