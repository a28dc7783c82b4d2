import { geoDistance } from "d3-geo";
import { category, categoryCount, color } from "../kit/palette";
import type { Candidate } from "./document";

export type Colors = (facility: string | null) => string;

/**
 * Each open facility's colour. Among a few candidates each keeps its own from plan to plan. Where colours must be used
 * again, each goes to a facility as far as it can from the others that have it.
 */
export function facilityColors(candidates: readonly Candidate[]): Colors {
  const colored = candidates.length <= categoryCount ? candidates : candidates.filter((candidate) => candidate.open);
  const holders = Array.from({ length: categoryCount }, (): Candidate[] => []);
  const colors = new Map<string | null, string>();
  colored.forEach((candidate, index) => {
    const clearances = holders.map((others) => Math.min(...others.map((other) => apart(candidate, other))));
    const pick = candidate.latitude === null ? index % categoryCount : clearances.indexOf(Math.max(...clearances));
    holders[pick]?.push(candidate);
    colors.set(candidate.id, category(pick));
  });
  return (facility) => colors.get(facility) ?? color.faint;
}

const apart = (a: Candidate, b: Candidate) => geoDistance([a.longitude ?? 0, a.latitude ?? 0], [b.longitude ?? 0, b.latitude ?? 0]);
