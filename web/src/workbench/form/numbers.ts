import type { Key, Value } from "../state/documents";

const grouped = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 15 });

export const typed = (value: Value | null | undefined) => (typeof value === "number" ? grouped.format(value) : String(value ?? ""));

/** Takes 1,500,000 and 5% too. What is no number stays text, for the server to explain. */
export function parsed(text: string): number | string | null {
  const bare = text.replace(/[\s_]/g, "").replace(/^-?[1-9]\d{0,2}(,\d{3})+(?!\d|,)/, (digits) => digits.replaceAll(",", ""));
  if (bare === "") return null;
  const number = Number(bare.replace(/(?<=\d)%$/, "e-2"));
  return Number.isFinite(number) ? number : text;
}

/** Round numbers from 10 to 100, about evenly spaced by ratio. */
const decade = [
  10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24, 26, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95,
];

/** Where a slider stops: on its anchor, and on round numbers from a tenth of it to ten times it. None where there is no scale to go by. */
export function stops(key: Key, anchor: number): number[] {
  const allowed = (value: number) => value >= (key.min ?? 0) && value <= (key.max ?? Infinity);
  if (key.kind === "integer") return anchor <= 100 ? Array.from({ length: Math.max(11, 2 * anchor + 1) }, (_, k) => k).filter(allowed) : [];
  if (!(anchor > 0) || !allowed(anchor)) return [];
  const power = Math.floor(Math.log10(anchor));
  const round = [-2, -1, 0].flatMap((shift) => decade.map((digits) => Number(`${digits}e${power + shift}`)));
  const near = round.filter((value) => value >= anchor / 10.001 && value <= anchor * 10.001 && allowed(value));
  return [...new Set([...near, anchor])].sort((a, b) => a - b);
}
