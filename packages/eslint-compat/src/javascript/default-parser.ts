import { ParseError, type ParseResult, type Project, type VisitorKeys } from "@polyglint/core";
import { LineMap } from "@polyglint/core/engine";
import { js, type JsOptions, type JsSyntax } from "@polyglint/lang-js";
import { addLocation, addLocations, defineLazily, type Located } from "./locations.js";

interface ParserOptions extends Pick<JsOptions, "sourceType"> {
  filePath?: string;
}

/** Our parser with the face of an ESLint parser, for rules that parse the modules that a file imports. */
export function defaultParser(options: JsOptions, project: Project): object {
  function parseForESLint(text: string, given: ParserOptions = {}): { ast: object; visitorKeys: VisitorKeys } {
    // The text comes from a file that the rule has read by itself.
    project.markUncacheable("imports");
    const { filePath = "file.js", sourceType = options.sourceType } = given;
    const lines = new LineMap(text, js.lineBreak);
    let parsed: ParseResult<JsSyntax>;
    try {
      parsed = js.parse(text, { filePath, options: { ...options, sourceType }, project, inlineConfig: false });
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const { line, column } = lines.positionAt(error.offset);
      throw Object.assign(error, { index: error.offset, lineNumber: line, column: column + 1 });
    }

    const { ast, visitorKeys, comments = [] } = parsed;
    for (const node of nodesOf(ast, visitorKeys)) addLocation(node, lines);
    defineLazily(ast, "tokens", () => addLocations(parsed.tokens!(), lines));
    return { ast: Object.assign(ast, { comments: addLocations(comments, lines) }), visitorKeys };
  }

  return {
    meta: { name: "polyglint" },
    parseForESLint,
    parse: (text: string, given?: ParserOptions) => parseForESLint(text, given).ast,
  };
}

function nodesOf(root: Located, visitorKeys: VisitorKeys): Located[] {
  const nodes = [root];
  for (const node of nodes as (Located & { type: string } & Record<string, unknown>)[]) {
    for (const key of visitorKeys[node.type] ?? []) {
      for (const child of [node[key]].flat()) if (child) nodes.push(child as Located);
    }
  }
  return nodes;
}
