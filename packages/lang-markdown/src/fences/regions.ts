import { type ParseContext, type Region, RegionBuilder } from "@polyglint/core";
import type { Code, MarkdownSource } from "../syntax/ast.js";
import { locateLines, nextLineStart, type ValueLine } from "../syntax/lines.js";
import { fenceOf } from "./fence.js";
import { fixEscaper } from "./fix-escaper.js";

/** The names of languages that are not their extensions. */
const EXTENSIONS = new Map(
  Object.entries({
    ecmascript: "js",
    javascript: "js",
    typescript: "ts",
    markdown: "md",
    bash: "sh",
    shell: "sh",
    csharp: "cs",
    golang: "go",
    kotlin: "kt",
    python: "py",
    ruby: "rb",
    rust: "rs",
  }),
);

/** Site generators append their options to the name: `js{1,3}`, `ts:line-numbers`. Pandoc writes `{.js}`. */
const LANGUAGE_NAME = /^(?:\{?\.)?([a-z][\w+#-]*)(?![\w+#./-])/i;
const SKIP_COMMENT = /<!--\s*(?:eslint|polyglint)-skip\s*-->/;

export function fencedRegions(sourceCode: MarkdownSource, context: ParseContext): Region[] {
  const { text } = sourceCode;
  const skipped = context.inlineConfig && SKIP_COMMENT.test(text) ? skippedCodeOf(sourceCode) : undefined;
  const kinds = new Map<string, Pick<Region, "extension" | "language">>();

  return sourceCode.getNodesOfType("code").flatMap((node) => {
    const name = LANGUAGE_NAME.exec(node.lang ?? "")?.[1]!.toLowerCase();
    if (!name || node.value.trim() === "" || skipped?.has(node)) return [];
    if (!kinds.has(name)) kinds.set(name, kindOf(name, context));

    const lines = locateLines(node.value, text, [nextLineStart(text, node.range[0]), node.range[1]]);
    const last = lines.at(-1)!.content[1];
    // The code ends with a line end only if the closing fence follows it.
    const closing = nextLineStart(text, last);
    if (closing < node.range[1] && closing > last) lines.push(closingLineOf(text, closing));
    const { marker } = fenceOf(node, text)!;
    return builderOf(lines, text).build({ ...kinds.get(name)!, escape: fixEscaper(lines, text, marker) });
  });
}

/** A name that is no language's extension may be the name of a plugin's language. */
function kindOf(name: string, { wantsRegions }: ParseContext): Pick<Region, "extension" | "language"> {
  const extension = `.${EXTENSIONS.get(name) ?? name}`;
  return wantsRegions?.(extension) === false ? { extension, language: name } : { extension };
}

/** The closing fence counts as an empty last line. */
function closingLineOf(text: string, start: number): ValueLine {
  const end = start + Math.max(0, text.slice(start, nextLineStart(text, start)).search(/[`~]/));
  return { start, content: [end, end], padding: "" };
}

/**
 * A line end and the `>` and indentation after it are one escape. So a fix that deletes or joins lines takes their
 * prefixes with it.
 */
function builderOf(lines: readonly ValueLine[], text: string): RegionBuilder {
  const builder = new RegionBuilder(text);
  const [first, ...rest] = lines as [ValueLine, ...ValueLine[]];
  let [from, to] = first.content;
  if (first.padding) builder.escape([first.start, from], first.padding);
  for (const { start, content, padding } of rest) {
    if (content[0] > start) {
      if (from < to) builder.copy([from, to]);
      builder.escape([to, content[0]], text.slice(to, start) + padding);
      from = content[0];
    }
    to = content[1];
  }
  return from < to ? builder.copy([from, to]) : builder;
}

/** The code that follows a skip comment, directly or after further HTML. */
function skippedCodeOf(sourceCode: MarkdownSource): Set<Code> {
  const skipped = new Set<Code>();
  const comments = sourceCode.getNodesOfType("html").filter(({ value }) => SKIP_COMMENT.test(value));
  for (const parent of new Set(comments.map((comment) => comment.parent))) {
    let skips = false;
    for (const node of parent.children) {
      if (skips && node.type === "code") skipped.add(node);
      skips = node.type === "html" && (skips || SKIP_COMMENT.test(node.value));
    }
  }
  return skipped;
}
