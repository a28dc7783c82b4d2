import { geoDistance } from "d3-geo";
import { category, categoryCount, color } from "../kit/palette";
import type { Candidate } from "./document";

export type Colors = (facility: string | null) => string;

/** The colour that each facility last had, so that it keeps it from plan to plan on a live page. */
const remembered = new Map<string, number>();
const settled = new WeakMap<readonly Candidate[], Colors>();

/** Each open facility's colour. Where colours must be used again, each goes as far as it can from the others that have it. */
export function facilityColors(candidates: readonly Candidate[]): Colors {
  const colors = settled.get(candidates) ?? choose(candidates.filter((candidate) => candidate.open));
  settled.set(candidates, colors);
  return colors;
}

function choose(open: readonly Candidate[]): Colors {
  const holders = Array.from({ length: categoryCount }, (): Candidate[] => []);
  const colors = new Map<string | null, string>();
  for (const facility of open.toSorted((a, b) => Number(remembered.has(b.id)) - Number(remembered.has(a.id)))) {
    const last = remembered.get(facility.id);
    const clearances = holders.map((others) => Math.min(...others.map((other) => apart(facility, other))));
    const keeps = last !== undefined && (open.length > categoryCount || holders[last]?.length === 0);
    // The search starts at the first colour that no facility has had, so that a newcomer is not taken for the one it replaced.
    const order = holders.map((_, index) => (remembered.size + index) % categoryCount);
    const pick = keeps ? last : (order.find((index) => clearances[index] === Math.max(...clearances)) ?? 0);
    holders[pick]?.push(facility);
    remembered.set(facility.id, pick);
    colors.set(facility.id, category(pick));
  }
  return (facility) => colors.get(facility) ?? color.faint;
}

const apart = (a: Candidate, b: Candidate) => geoDistance([a.longitude ?? 0, a.latitude ?? 0], [b.longitude ?? 0, b.latitude ?? 0]);
