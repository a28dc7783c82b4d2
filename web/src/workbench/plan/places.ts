import type { Candidate, Place } from "../../plan/document";
import type { Bench } from "../state/bench";
import { without } from "../state/documents";

export const statuses = [
  ["candidate", "Let the plan decide"],
  ["required", "Require"],
  ["excluded", "Exclude"],
] as const;

/** What the user has made it, which the plan may not show yet. */
export const statusOf = (bench: Bench, { id, status }: Candidate) =>
  Object.hasOwn(bench.draft.status, id) ? (bench.draft.status[id] ?? status) : status;

export const setStatus = (bench: Bench, id: string, status: Candidate["status"]) =>
  bench.edit({ status: { ...bench.draft.status, [id]: status } });

export const isAdded = (bench: Bench, id: string) => bench.draft.added.some((candidate) => candidate.id === id);

export const remove = (bench: Bench, id: string) =>
  bench.edit({ added: bench.draft.added.filter((candidate) => candidate.id !== id), status: without(bench.draft.status, id) });

/** The first of "New 1", "New 2" and so on that no place has. */
export function freeId(bench: Bench): string {
  const { candidates = [], ports = [] } = bench.solved?.plan ?? {};
  const taken = new Set([...candidates, ...ports, ...bench.draft.added].map((place) => place.id));
  let number = 1;
  while (taken.has(`New ${number}`)) number++;
  return `New ${number}`;
}

export const isOff = (bench: Bench, id: string) => bench.draft.off.some((site) => site.id === id);

export function toggleSite(bench: Bench, { id, name, latitude, longitude }: Place): void {
  const { off } = bench.draft;
  bench.edit({ off: isOff(bench, id) ? off.filter((site) => site.id !== id) : [...off, { id, name, latitude, longitude }] });
}
