import { font } from "./palette";

const context = document.createElement("canvas").getContext("2d");

/** A live page measures the same names at every redraw. */
const widths = new Map<string, number>();
const mostWidths = 5000;

/** The width in pixels of text in the charts' font. */
export function textWidth(text: string, size = 12, weight = 400): number {
  if (!context) return text.length * size * 0.6;
  const key = `${weight} ${size} ${text}`;
  const known = widths.get(key);
  if (known !== undefined) return known;
  context.font = `${weight} ${size}px ${font}`;
  const { width } = context.measureText(text);
  if (widths.size === mostWidths) widths.clear();
  widths.set(key, width);
  return width;
}

/** Cuts text to a width, with an ellipsis. */
export function fitText(text: string, width: number, size = 12, weight = 400): string {
  if (textWidth(text, size, weight) <= width) return text;
  const letters = [...text].slice(0, Math.ceil(width / 2));
  while (letters.length > 1 && textWidth(`${letters.join("")}…`, size, weight) > width) letters.pop();
  return `${letters.join("").trimEnd()}…`;
}

/** Breaks text between words into lines of a width. */
export function wrapText(text: string, width: number, size = 12, weight = 400): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size, weight) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
