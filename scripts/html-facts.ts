/** Extracts the elements of HTML from Webref, which reads them out of the standards. */
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

interface Extract {
  elements: { name: string; obsolete?: boolean }[];
}

const langHtml = path.join(import.meta.dirname, "../packages/lang-html");
const require = createRequire(path.join(langHtml, "package.json"));

/** Webref also has proposals, such as `<model>` and `<portal>`. In real pages those names are components. */
const STANDARDS = ["html", "fenced-frame", "geolocation-element"];

/** The files whose packages' licences go with the extract. */
export const HTML_DATA_SOURCES = STANDARDS.map((name) => require.resolve(`@webref/elements/${name}.json`));

export function writeHtmlFacts(): void {
  const elements = HTML_DATA_SOURCES.flatMap((file) => (require(file) as Extract).elements);
  const lists = { STANDARD_ELEMENTS: elements, MARKED_OBSOLETE: elements.filter(({ obsolete }) => obsolete) };
  const declarations = Object.entries(lists).map(
    ([name, list]) => `export const ${name}: readonly string[] = ${JSON.stringify(list.map((each) => each.name))};\n`,
  );
  const text = `// Written by scripts/html-facts.ts.\n${declarations.join("")}`;
  fs.writeFileSync(path.join(langHtml, "src/facts/standard.generated.ts"), text);
}
