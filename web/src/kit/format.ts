// Sentences come worded from the server. Figures and axes are formatted here, the same in every locale. Each rule that
// the server has too is held to the cases in tests/rounding.json, which the tests of both sides read.
const locale = "en-US";
const wholes = new Intl.NumberFormat(locale, { maximumFractionDigits: 0 });
const fourFigures = new Intl.NumberFormat(locale, { maximumSignificantDigits: 4 });
const compacts = new Intl.NumberFormat(locale, { notation: "compact", maximumSignificantDigits: 4 });

export type Format = (value: number) => string;

const minus = (text: string) => text.replace(/^-0$/, "0").replace("-", "−");

/** 7,154,783 */
export const whole: Format = (value) => minus(wholes.format(value));

/** 7,154,783 or 0.1234: whole from a thousand up, and four figures below. */
export const number: Format = (value) => minus((Math.abs(value) >= 1000 ? wholes : fourFigures).format(value));

/** 172.5M, for headlines. Amounts under a million are written out. */
export const compact: Format = (value) => {
  if (Math.abs(value) < 100) return number(value);
  return Math.abs(value) < 999_999.5 ? whole(value) : minus(compacts.format(value));
};

const plainTicks = new Intl.NumberFormat(locale, { maximumSignificantDigits: 6 });
const shortTicks = new Intl.NumberFormat(locale, { notation: "compact", maximumSignificantDigits: 6 });

/** 250K, for axes. Plot also passes all the ticks, so that one axis is written in one style. */
export function tick(value: number, _index?: number, all: ArrayLike<number> = [value]): string {
  const isLarge = Array.from(all).some((each) => Math.abs(each) >= 1e4);
  return minus((isLarge ? shortTicks : plainTicks).format(value));
}

/** 0.0234 as 2.34%. */
export const percent: Format = (share) => `${number(share * 100)}%`;

/** 0.5284 as 52.8%, never rounded to none or all. */
export const share: Format = (value) => {
  if (value > 1e-9 && value < 0.0005) return "under 0.1%";
  if (value >= 0.9995 && value < 1 - 1e-9) return "over 99.9%";
  return percent(Number(value.toFixed(3)));
};

/** A difference as a share of what it is from: +2.9%, −0.35%. */
export const change: Format = (value) => {
  if (value === 0) return "0%";
  const sign = value > 0 ? "+" : "−";
  return Math.abs(value) < 1e-4 ? margin(value) : sign + margin(value);
};

/** The same without its sign. */
export const margin: Format = (value) => {
  const size = Math.abs(value);
  return size < 1e-4 ? "under 0.01%" : percent(Number(size.toFixed(size < 0.01 ? 4 : 3)));
};

/** 0.528 as 53%, for a label with little room. No sentence repeats it. */
export const wholeShare: Format = (value) => {
  if (value > 1e-9 && value < 0.005) return "<1%";
  if (value >= 0.995 && value < 1 - 1e-9) return ">99%";
  return `${whole(value * 100)}%`;
};

/** AUD 172.5M, or $172.5M where the currency is a sign. */
export function money(value: number, currency: string | null | undefined, size = compact): string {
  const prefix = currency && !/\p{Sc}$/u.test(currency) ? `${currency}\u00a0` : (currency ?? "");
  return `${value < 0 ? "−" : ""}${prefix}${size(Math.abs(value))}`;
}

/** The price of one thing: AUD 24.10. */
export const price = (value: number, currency: string | null | undefined) =>
  money(value, currency, (size) => (size >= 0.1 && size < 999.995 ? size.toFixed(2) : compact(size)));

/** The unit of a yearly amount of money: "AUD a year". */
export const perYear = (currency: string | null | undefined) => (currency ? `${currency} a year` : "a year");

/** "Floor area (m²)" */
export const withUnit = (label: string, unit: string | null | undefined) => (unit ? `${label} (${unit})` : label);

export const signed = (value: number, format: Format) => (value > 0 ? "+" : "") + format(value);

/** "1 site", "2 sites" */
export const count = (value: number, one: string, many = `${one}s`) => `${number(value)} ${number(value) === "1" ? one : many}`;

const isWhole = (value: number) => value > 0.5 && Math.abs(value - Math.round(value)) < 2e-3;

/** Whole months that make an awkward fraction of a year are told as months. */
export const years: Format = (value) =>
  isWhole(12 * value) && !isWhole(4 * value) ? count(Math.round(12 * value), "month") : count(value, "year");

/** "2028 to 2031", "2028", or nothing. */
export const period = (first?: number | null, last?: number | null) => [...new Set([first, last])].join(" to ") || null;

/** "A, B and C", or "A, B and 12 more" past the most. */
export function list(items: readonly string[], most = 6): string {
  const shown = items.length > most ? [...items.slice(0, most), `${whole(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** Cuts a name that would not fit a label. */
export function shorten(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

const oneDecimal = new Intl.NumberFormat(locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 });

/** 1,204.5, so that a column's points line up. */
export const tenths: Format = (value) => minus(oneDecimal.format(value));

/** A proven gap, rounded up to two figures so that it never claims more than was proven. */
export const gap: Format = (value) => {
  const step = 10 ** Math.max(Math.floor(Math.log10(Math.max(value, 1e-6))) - 1, -6);
  return percent(Math.max(Math.ceil(value / step - 1e-9), 1) * step);
};

export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** A scenario key's unit, in which "money" stands for the currency. */
export const unit = (given: string | null | undefined, currency: string | null | undefined) =>
  given?.replace("money", () => currency ?? "money") ?? null;

const tenFigures = new Intl.NumberFormat(locale, { maximumSignificantDigits: 10 });
const briefs = new Intl.NumberFormat(locale, { notation: "compact", maximumSignificantDigits: 3 });

/** A number as it was typed. */
export const exact: Format = (value) => minus(tenFigures.format(value));

/** 173M, for a small cell. */
export const brief: Format = (value) => minus(briefs.format(value));

/** A label in the middle of a sentence. */
export const lower = (text: string) => text.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());

function amount(value: number, unit: string): string {
  if (unit.startsWith("fraction")) return `${exact(value * 100)}%${unit.slice("fraction".length).replace("/", " a ")}`;
  if (unit === "year") return String(value);
  if (unit === "×") return `×${exact(value)}`;
  const one = exact(value) === "1" ? unit.replace(/^(year|unit)s$/, "$1").replace("facilities", "facility") : unit;
  return `${exact(value)} ${one.replace(/^1\//, "a ")}`.trimEnd();
}

/** A key's value in the scenario's own unit, less the digits that converting adds. */
export const converted = <T>(value: T, factor: number | null | undefined): T | number =>
  typeof value === "number" && factor && factor !== 1 ? Number((value * factor).toPrecision(6)) : value;

/** Any value of a scenario key, as it was given. */
export function setting(value: unknown, unit?: string | null): string {
  if (typeof value === "number") return amount(value, unit ?? "");
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.map((item) => (Array.isArray(item) ? `(${setting(item)})` : setting(item))).join(", ");
  if (typeof value !== "object" || value === null) return String(value ?? "none");
  return Object.entries(value)
    .map(([key, item]) => `${key}: ${setting(item)}`)
    .join("; ");
}
