import { type Comment, ParseError } from "@polyglint/core";
import { descend, isTextBlock, type Root } from "./ast.js";
import { frontMatterOf } from "./front-matter.js";
import { scanHtml } from "./html.js";
import { findCrowdedText, findDeepContainer, MAX_CONTAINERS, MAX_OPENERS, withoutOpeners } from "./nesting.js";
import { nativeParser, type Parser, portableParser } from "./parsers.js";
import { treeOf } from "./tree.js";

export interface Parsed {
  ast: Root;
  comments: Comment[];
}

/** Any text is valid Markdown, so only the limits on nesting give a `ParseError`. */
export function parse(text: string, parser: Parser = nativeParser() ?? portableParser()): Parsed {
  const frontMatter = frontMatterOf(text);
  let start = frontMatter?.range[1] ?? 0;
  // The parsers drop a byte-order mark and then count without it.
  while (text[start] === "\uFEFF") start++;

  const ast = parseBody(text.slice(start), start, parser);
  ast.range = [0, text.length];
  if (frontMatter) ast.children.unshift({ ...frontMatter, parent: ast });
  return { ast, comments: text.includes("<!--") ? commentsOf(ast, text) : [] };
}

function parseBody(body: string, start: number, parser: Parser): Root {
  const deep = findDeepContainer(body);
  if (deep !== undefined)
    throw new ParseError(`Quotes and lists are nested more than ${MAX_CONTAINERS} levels deep.`, start + deep);
  if (findCrowdedText(body) === undefined) return treeOf(parser(body), start);

  // The marks may stand in code, or be spread over the items of a list. Only the blocks tell.
  for (const node of descend(treeOf(parser(withoutOpeners(body)), 0))) {
    const crowded = isTextBlock(node) ? findCrowdedText(body.slice(...node.range)) : undefined;
    if (crowded === undefined) continue;
    const problem = `This text has more than ${MAX_OPENERS} marks that can open emphasis or an image.`;
    throw new ParseError(problem, start + node.range[0] + crowded);
  }
  return treeOf(portableParser()(body), start);
}

function commentsOf(root: Root, text: string): Comment[] {
  const comments: Comment[] = [];
  for (const node of descend(root)) {
    if (node.type !== "html" || !node.value.includes("<!--")) continue;
    for (const { kind, range } of scanHtml(node, text))
      if (kind === "comment") comments.push({ type: "Block", value: text.slice(range[0] + 4, range[1] - 3), range });
  }
  return comments;
}
