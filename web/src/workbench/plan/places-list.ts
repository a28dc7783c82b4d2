import { el, format } from "../../kit";
import type { Candidate, Place } from "../../plan/document";
import { link, redrawn, select, setText } from "../form/widgets";
import type { Bench } from "../state/bench";
import { isAdded, isOff, remove, setStatus, statuses, statusOf, toggleSite } from "./places";

const mostRows = 12;

/** What a click on the map does, for the keyboard, for places that have no position, and for finding one among thousands. */
export function placesList(bench: Bench): HTMLElement {
  const search = el("input", {
    type: "search",
    placeholder: "Find a candidate or site",
    "aria-label": "Find a candidate or site",
    oninput: () => update(),
  });
  const [note, rows] = [el("span", { class: "fold-note" }), el("div", { class: "places" })];
  const element = el("details", { class: "fold", ontoggle: () => update() }, el("summary", {}, "Candidates and sites", note), search, rows);
  let shown: { candidates: Candidate[]; sites: Place[]; more: number } = { candidates: [], sites: [], more: 0 };

  const candidateRow = (candidate: Candidate) =>
    el(
      "div",
      { class: "place" },
      el(
        "span",
        {},
        candidate.name,
        " ",
        isAdded(bench, candidate.id) && link("Remove", () => remove(bench, candidate.id), `Remove ${candidate.name}`),
      ),
      select(`Status of ${candidate.name}`, statuses, candidate.status, (status) =>
        setStatus(bench, candidate.id, status as Candidate["status"]),
      ),
    );
  const siteRow = (site: Place) =>
    el(
      "label",
      { class: "place" },
      el("span", {}, site.name),
      el("input", {
        type: "checkbox",
        "aria-label": `Restore ${site.name}`,
        checked: !isOff(bench, site.id),
        onchange: () => toggleSite(bench, site),
      }),
    );
  const redraw = redrawn(rows, () => [
    shown.candidates.length > 0 && el("h3", {}, "Candidates"),
    shown.candidates.map(candidateRow),
    shown.sites.length > 0 && el("h3", {}, "Sites to restore"),
    shown.sites.map(siteRow),
    shown.more > 0 && el("p", { class: "help" }, `Search to find ${format.whole(shown.more)} more sites or candidates.`),
  ]);

  function update(): void {
    const { status, added, off } = bench.draft;
    const changes = Object.keys(status).length + added.length + off.length;
    setText(note, changes > 0 ? format.count(changes, "change") : "");
    if (!element.open) return;
    const sought = search.value.trim().toLowerCase();
    const matches = ({ id, name }: Place) => `${name} ${id}`.toLowerCase().includes(sought);
    const byName = (a: Place, b: Place) => a.name.localeCompare(b.name, "en", { numeric: true });
    const { candidates: known = [], sites: on = [] } = bench.solved?.plan ?? {};
    // One that was added may be the very cause of an error, and so be in no plan.
    const fresh = added.map((place): Candidate => ({ ...place, status: "candidate", existing_area_m2: 0, open: false }));
    const candidates = [...fresh, ...known.filter(({ id }) => !isAdded(bench, id))].filter(matches);
    const sites = [...off, ...(sought ? on.filter(({ id }) => !isOff(bench, id)) : [])].filter(matches);
    shown = {
      candidates: candidates.slice(0, mostRows).map((candidate) => ({ ...candidate, open: false, status: statusOf(bench, candidate) })),
      sites: sites.slice(0, mostRows).sort(byName),
      more: Math.max(0, candidates.length - mostRows) + Math.max(0, sites.length - mostRows) + (sought ? 0 : on.length),
    };
    redraw([shown.candidates, shown.sites.map(({ id }) => [id, isOff(bench, id)]), shown.more]);
  }

  bench.listen(update);
  return element;
}
