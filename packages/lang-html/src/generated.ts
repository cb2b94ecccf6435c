/** Recognises the files that are input for a program, such as a feed, or that a browser saved. */
import type { ParseContext } from "@polyglint/core";
import path from "node:path";
import type { HtmlOptions } from "./options.js";

const TEST_INPUT = /(?:^|\/)(?:_*(?:test[-_]?)?fixtures?_*|test[-_]?data|(?:tests?|spec)\/(?:data|resources))\//i;
const SAVED_PAGE = /<!--\s*(?:saved from url=|Mirrored from |Page saved with )|^<!DOCTYPE NETSCAPE-Bookmark/i;
const OTHER_XML = /^\s*<\?xml[^>]*>\s*<(?:rss|feed|urlset|opml|OpenSearchDescription)\b/;
const HEAD_LENGTH = 500;

export function isData(text: string, { filePath, project, options }: ParseContext<HtmlOptions>): boolean {
  if (options.templateSyntax !== "auto") return false;
  const file = path.relative(project.root, filePath).replaceAll(path.sep, "/");
  const head = text.slice(0, HEAD_LENGTH);
  return TEST_INPUT.test(file) || SAVED_PAGE.test(head) || OTHER_XML.test(head);
}
