import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./project.js";

const FENCE = /^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm;

export const readPage = (page) => fs.readFileSync(path.join(ROOT, page), "utf8");

/** The paths, from the root, of the entries in a folder. */
export const entriesOf = (folder) => fs.readdirSync(path.join(ROOT, folder)).map((name) => `${folder}/${name}`);

/** The pages that are written by hand. */
export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "bench/README.md",
  ...entriesOf("docs").filter((page) => page.endsWith(".md")),
  ...["packages", "examples"].flatMap(entriesOf).map((folder) => `${folder}/README.md`),
].filter((page) => fs.existsSync(path.join(ROOT, page)));

/** A page's code blocks. `file` is a block's title. */
export function blocksOf(page) {
  return Array.from(readPage(page).matchAll(FENCE), ([, language, file, text]) => ({ page, language, file, text }));
}

export const proseOf = (page) => readPage(page).replace(FENCE, "");

/** The configs that the manual shows, but for those that import a plugin. */
export const CONFIGS = PAGES.flatMap(blocksOf).filter(
  ({ text }) => /^export default (defineConfig\()?\[|"\$schema"/m.test(text) && !text.includes("plugins:"),
);
