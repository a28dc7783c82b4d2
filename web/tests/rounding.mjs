// Holds the page's formats to the cases that the server's are held to. RoundingTests runs it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const { outputFiles } = buildSync({ entryPoints: [path("../src/kit/format.ts")], format: "esm", write: false });
const format = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

/** The page has the same digits, but a true minus sign, and M for million. */
const onPage = (words) => words.replace("-", "−").replace(/ (m|b|tr)illion/, (_, start) => start[0].toUpperCase());

let checked = 0;
for (const [kind, cases] of Object.entries(JSON.parse(readFileSync(path("../../tests/rounding.json"), "utf8")))) {
  for (const [value, words] of cases) {
    assert.equal(format[kind](value, "$"), onPage(words), `${kind} of ${value}`);
    checked++;
  }
}
console.log(checked);
