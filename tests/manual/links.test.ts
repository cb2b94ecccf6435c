import fs from "node:fs";
import path from "node:path";
import { entriesOf, PAGES, proseOf, readPage } from "../support/docs.js";
import { project, ROOT } from "../support/project.js";

/** The anchors that GitHub gives a page's headings, but for those of repeated ones. */
function anchorsOf(page) {
  const headings = proseOf(page).match(/(?<=^#+ ).+/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function linksOf(page) {
  const targets =
    proseOf(page)
      .replace(/`[^`\n]*`/g, "code")
      .match(/(?<=\]\()[^)\s]+(?=\))/g) ?? [];
  return targets
    .filter((target) => !/^https?:/.test(target))
    .map((target) => {
      const [file, anchor] = target.split("#");
      return { file: file ? path.posix.join(path.posix.dirname(page), file) : page, anchor };
    });
}

it.each([...PAGES, "docs/rules/README.md"])("has links that resolve in %s", (page) => {
  const resolves = ({ file, anchor }) =>
    fs.existsSync(path.join(ROOT, file)) && (!anchor || anchorsOf(file).includes(anchor));
  expect(linksOf(page).filter((link) => !resolves(link))).toEqual([]);
});

it("links to every page from the README", () => {
  const linked = linksOf("README.md").map(({ file }) => file);
  expect(entriesOf("docs").filter((page) => page.endsWith(".md") && !linked.includes(page))).toEqual([]);
});

it("documents the flags of --help, and no others", () => {
  const flagsIn = (text) => [...new Set(text.match(/(?<![\w-])--?[a-z][a-z-]*/g))].sort();
  const reference = readPage("docs/command-line.md").split("## Before a commit")[0];
  expect(flagsIn(reference)).toEqual(flagsIn(project().run(["--help"]).stdout));
});
