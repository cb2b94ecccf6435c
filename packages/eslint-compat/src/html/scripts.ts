import { type Project, type Range, type Region, RegionBuilder } from "@polyglint/core";
import { type Child, type Element, html } from "@polyglint/lang-html";
import { isScript, type PageSettings } from "./settings.js";

type Script = Pick<Region, "text" | "spans" | "escape">;

interface Page {
  settings: PageSettings;
  isXml: boolean;
  project: Project;
}

/** The scripts of a page that are to be linted, each without the indentation that it has in the page. */
export function scriptsOf(text: string, { settings, isXml, project }: Page): Script[] {
  // To an HTML parser, `<script />` is a start tag.
  const markup = isXml ? text.replace(/<script\b[^<>]*\/>/g, (tag) => " ".repeat(tag.length)) : text;
  const { ast } = html.parse(markup, { filePath: "page.html", options: {}, project, inlineConfig: false });
  const scripts: Script[] = [];
  let isDisabled = false;
  let skipsNext = false;

  const pending: Child[] = ast.children.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === "Comment") {
      const word = node.value.trim();
      if (word === "eslint-disable" || word === "eslint-enable") isDisabled = word === "eslint-disable";
      skipsNext ||= word === "eslint-disable-next-script";
    } else if (node.type === "Element" && !holdsJavaScript(node, settings)) {
      for (const child of node.children.toReversed()) pending.push(child);
    } else if (node.type === "Element") {
      const range: Range = [node.startTag!.range[1], node.endTag?.range[0] ?? node.range[1]];
      const code = text.slice(...range);
      if (!isDisabled && !skipsNext && code.trim() !== "")
        scripts.push(dedent(text, range, indentOf(text, node, code, settings), isXml));
      skipsNext = false;
    }
  }
  return scripts;
}

function holdsJavaScript({ name, startTag, attributes }: Element, settings: PageSettings): boolean {
  return !!startTag && isScript(name, attributes.find((each) => each.name === "type")?.value, settings);
}

function indentOf(text: string, { range: [start] }: Element, code: string, { indent }: PageSettings): string {
  if (indent === undefined) return /\n([ \t]*)\S/.exec(code)?.[1] ?? "";
  const lineOfTag = text.slice(text.lastIndexOf("\n", start) + 1, start);
  return String(indent)
    .replace(/\d+|tab/, (width) => (width === "tab" ? "\t" : " ".repeat(Number(width))))
    .replace("+", /^[ \t]*/.exec(lineOfTag)![0]);
}

/** The lines of the start tag and of the end tag are no lines of the script, unless they have code. */
function dedent(text: string, [start, end]: Range, indent: string, isXml: boolean): Script {
  const code = text.slice(start, end);
  const opening = new RegExp(`^\\r?\\n(?![\\r\\n])(?:${indent})?`).exec(code)?.[0] ?? "";
  const omissions = new RegExp(`\\n(?:[ \\t]*$|${indent})${isXml ? "|<!\\[CDATA\\[|\\]\\]>" : ""}`, "g");
  const builder = new RegionBuilder(text);
  let position = start + opening.length;
  for (const { 0: found, index } of code.matchAll(omissions)) {
    const at = start + index;
    if (at < position) continue;
    if (at > position) builder.copy([position, at]);
    position = at + found.length;
    if (found.startsWith("\n")) builder.escape([at, position], "\n");
  }
  const built = builder.copy([position, end]).build({ extension: "" });
  return {
    text: built.text,
    spans: built.spans,
    escape: (fix, { after }) =>
      /<\/script/i.test(fix)
        ? undefined
        : fix.replace(/\n/g, (_, index: number) =>
            /[^\r\n]/.test(fix[index + 1] ?? after[0] ?? "") ? `\n${indent}` : "\n",
          ),
  };
}
