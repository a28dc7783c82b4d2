import { el } from "../../kit";
import { filePicker, takesDrops } from "../data/files";
import { formats } from "../data/view";
import { button } from "../form/widgets";
import type { Bench } from "../state/bench";

export interface Starts {
  scenario(id: string): void;
  /** @param key Which table the files hold, where the user has said. */
  files(files: File[], key?: string): void;
}

/** The first page: the user's own files, an example, or a scenario that was downloaded before. */
export function welcome({ info }: Bench, start: Starts): HTMLElement {
  const zone = (key: string, title: string, text: string) => {
    const take = (files: File[]) => start.files(files, key);
    const content = [el("strong", {}, title), el("span", {}, text), el("span", { class: "link" }, "Drop a file here, or choose one")];
    return takesDrops(filePicker(`Start from ${title.toLowerCase()}`, content, take, "zone"), take);
  };
  const scenarios = (wanted: (id: string) => boolean) =>
    el(
      "div",
      { class: "choices" },
      info.scenarios.filter(({ id }) => wanted(id)).map(({ id, name }) => button(name, () => start.scenario(id), { class: "choice" })),
    );
  return el(
    "div",
    { class: "page welcome" },
    el("h1", {}, "Plan a restoration programme"),
    el(
      "p",
      { class: "lead" },
      "Find which facilities to build, how large, how long to grow the stock, and who supplies each site. Change any value, and the best plan follows.",
    ),
    el("h2", {}, "Start from your own files"),
    el(
      "div",
      { class: "zones" },
      zone("sites.file", "Sites", "The places to restore: a name, a position, and an area or the survivors needed a year."),
      zone("facilities.file", "Facilities", "The places where stock could be grown: a name and a position."),
    ),
    el("p", { class: "help" }, `${formats}. They stay on this computer, and are never changed.`),
    el("h2", {}, "Or try an example"),
    scenarios((id) => id.startsWith("examples/")),
    el("h2", {}, "Or go on with a scenario"),
    info.served !== null && scenarios((id) => id === "served"),
    el(
      "p",
      {},
      filePicker("Open a scenario", "Open a scenario that you downloaded…", (files) => start.files(files)),
    ),
  );
}
