// Bundles each src/NAME/main.ts into dist/NAME.js, and its src/NAME/main.css into dist/NAME.css.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const options = { bundle: true, minify: true, write: false, metafile: true, target: ["chrome111", "firefox115", "safari16.4"] };

/** The licences of the packages in a bundle, each text once, since they must travel with every copy of it. */
function notices(metafile) {
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  const folders = inputs
    .filter(([, input]) => input.bytesInOutput > 0)
    .flatMap(([path]) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  const packagesByText = new Map();
  for (const folder of [...new Set(folders)].sort()) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file.`);
    const text = readFileSync(`${folder}/${file}`, "utf8").trim();
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), folder.split("node_modules/").at(-1)]);
  }
  const all = [...packagesByText].map(([text, names]) => `${names.join(", ")}\n\n${text}`).join("\n\n---\n\n");
  return `/*! This bundle includes:\n\n${all.replaceAll("*/", "* /")}\n*/\n`;
}

const files = new Map();
for (const name of readdirSync("src").filter((folder) => existsSync(`src/${folder}/main.ts`))) {
  const script = await build({ ...options, entryPoints: [`src/${name}/main.ts`], legalComments: "none" });
  const style = await build({ ...options, entryPoints: [`src/${name}/main.css`] });
  files.set(`${name}.js`, script.outputFiles[0].text + notices(script.metafile));
  files.set(`${name}.css`, style.outputFiles[0].text);
}

// Nothing is written until all has built, so that a failure cannot leave dist looking up to date.
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
for (const [name, text] of files) writeFileSync(`dist/${name}`, text);
