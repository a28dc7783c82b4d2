import { type Child, el, setChildren } from "../../kit";
import type { MapActions } from "../../map/pointer";
import { button } from "../form/widgets";
import type { Bench } from "../state/bench";
import { freeId, isAdded, isOff, remove, setStatus, statuses, statusOf, toggleSite } from "./places";

/** The small menu that a click on the map opens. */
export function mapMenu(bench: Bench): { element: HTMLElement; actions: MapActions } {
  const element: HTMLDialogElement = el("dialog", { class: "menu", onclick: (event) => event.target === element && element.close() });
  let pointer: [number, number] | undefined;
  addEventListener("pointerdown", (event) => (pointer = [event.clientX, event.clientY]), true);
  addEventListener("keydown", () => (pointer = undefined), true);

  function open(title: string, ...children: Child[]): void {
    const marker = document.activeElement?.getBoundingClientRect();
    const [x, y] = pointer ?? [marker?.right ?? 0, marker?.bottom ?? 0];
    element.ariaLabel = title;
    setChildren(element, el("div", {}, el("strong", {}, title), children));
    element.showModal();
    const left = Math.max(8, Math.min(x + 12, innerWidth - element.offsetWidth - 8));
    element.style.inset = `${Math.max(8, Math.min(y + 12, innerHeight - element.offsetHeight - 8))}px auto auto ${left}px`;
  }

  const item = (label: string, act: () => void, pressed?: boolean) =>
    button(
      label,
      () => {
        element.close();
        act();
      },
      { "aria-pressed": pressed !== undefined && String(pressed), autofocus: pressed === true },
    );

  const actions: MapActions = {
    onCandidate(id) {
      const candidate = bench.solved?.plan.candidates.find((each) => each.id === id);
      if (!candidate) return;
      open(
        candidate.name,
        statuses.map(([status, label]) => item(label, () => setStatus(bench, id, status), status === statusOf(bench, candidate))),
        isAdded(bench, id) && item("Remove", () => remove(bench, id)),
      );
    },
    onSite(id) {
      const site = [...bench.draft.off, ...(bench.solved?.plan.sites ?? [])].find((each) => each.id === id);
      if (site)
        open(
          site.name,
          item(isOff(bench, id) ? "Switch on" : "Switch off", () => toggleSite(bench, site)),
        );
    },
    onPlace(north, east) {
      const [id, latitude, longitude] = [freeId(bench), Number(north.toFixed(4)), Number((((east + 540) % 360) - 180).toFixed(4))];
      const name = el("input", { type: "text", "aria-label": "Name of the new candidate", placeholder: id });
      const inland = el("input", { type: "checkbox" });
      const add = item("Add a candidate here", () =>
        bench.edit({ added: [...bench.draft.added, { id, name: name.value.trim() || id, latitude, longitude, inland: inland.checked }] }),
      );
      name.addEventListener("keyup", (event) => event.key === "Enter" && add.click());
      open(
        `${Math.abs(latitude).toFixed(2)}° ${latitude < 0 ? "S" : "N"}, ${Math.abs(longitude).toFixed(2)}° ${longitude < 0 ? "W" : "E"}`,
        name,
        bench.value("transport.truck_capacity") !== null && el("label", {}, inland, " Inland: trucks to a port"),
        add,
      );
    },
  };
  return { element, actions };
}
