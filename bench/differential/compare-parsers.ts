import { inspect } from "node:util";
import * as espree from "espree";
import tseslint from "typescript-eslint";
import type { ParseContext } from "../../packages/core/src/index.js";
import { type JsOptions, jsOptions } from "../../packages/lang-js/src/options.js";
import { parse } from "../../packages/lang-js/src/parse/index.js";

export interface Difference {
  check: string;
  /** A node's type and a key. */
  where: string;
  detail: string;
}

interface Parsed {
  ast: { sourceType?: string };
  comments: { range: number[] }[];
  tokens: object[];
}

type PeerProgram = Omit<Parsed, "ast">;

// Its published type leaves the options out.
const typescriptParser: { parseForESLint(text: string, options: object): { ast: unknown } } = tseslint.parser;

const NOT_COMPARED = new Set(["parent", "loc", "start", "end", "tokens", "comments", "hashbang"]);

/** Gives each kind of difference once. */
export function compareParsers(text: string, filePath: string, languageOptions: object = {}): Difference[] {
  const found = new Map<string, Difference>();
  const reporter = (check: string) => (where: string, detail: string) => {
    if (!found.has(check + where)) found.set(check + where, { check, where, detail });
  };
  const attempt = (name: string, run: () => Parsed): Parsed | undefined => {
    try {
      return run();
    } catch (error) {
      reporter(name)("rejected", String(error));
    }
  };

  const options = jsOptions.parse(languageOptions);
  const oxc = attempt("oxc", () => parseWithOurs(text, filePath, { ...options, parser: "oxc" }));
  const babel = attempt("babel", () => parseWithOurs(text, filePath, { ...options, parser: "babel" }));
  const sourceType = oxc?.ast.sourceType ?? options.sourceType ?? "module";
  const peer = attempt("peer", () => parseWithPeer(text, filePath, sourceType, options));

  if (oxc && babel) compare(oxc, babel, true, reporter("oxc/babel"));
  if (oxc && peer) compare(oxc, peer, false, reporter("ours/peer"));
  return [...found.values()];
}

function parseWithOurs(text: string, filePath: string, options: JsOptions): Parsed {
  const { ast, comments = [], tokens } = parse(text, { filePath, options } as ParseContext<JsOptions>);
  return { ast, comments, tokens: tokens!() };
}

function parseWithPeer(text: string, filePath: string, sourceType: string, { parserOptions }: JsOptions): Parsed {
  const ecmaFeatures = { ...parserOptions.ecmaFeatures, jsx: true };
  const options = { ecmaVersion: "latest", sourceType, range: true, tokens: true, comment: true };
  const source = text.replace(/^#!/, "//");
  const ast = (
    /\.[cm]?tsx?$/.test(filePath)
      ? typescriptParser.parseForESLint(source, { ...options, filePath }).ast
      : espree.parse(source, { ...options, ecmaFeatures } as espree.Options)
  ) as PeerProgram;
  if (source !== text) Object.assign(ast.comments[0]!, { type: "Shebang" });
  // typescript-eslint has no "commonjs".
  return { ast: { ...ast, sourceType }, comments: ast.comments, tokens: ast.tokens };
}

/** Unless `exact`, a key that one side lacks equals `null`, `false` and `[]` on the other. */
function compare(ours: Parsed, theirs: Parsed, exact: boolean, report: (where: string, detail: string) => void): void {
  const pending: [unknown, unknown, string, unknown][] = [
    [ours.ast, theirs.ast, "Program", undefined],
    [ours.comments, theirs.comments, "comments", undefined],
    [ours.tokens, theirs.tokens, "tokens", undefined],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b, where, range] = next;
    if (Object.is(a, b) || (!exact && ((a === undefined && isEmpty(b)) || (b === undefined && isEmpty(a))))) continue;
    if (!isRecord(a) || !isRecord(b) || a.type !== b.type || a.length !== b.length) {
      report(where, `${show(a)} is not ${show(b)} at ${range}`);
      continue;
    }
    for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
      if (NOT_COMPARED.has(key)) continue;
      pending.push([a[key], b[key], a.type ? `${a.type}.${key}` : where, a.range ?? range]);
    }
  }
}

function isEmpty(value: unknown): boolean {
  return value === null || value === false || (Array.isArray(value) && value.length === 0);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function show(value: unknown): string {
  if (Array.isArray(value)) return `${value.length} items`;
  return isRecord(value) ? `${value.type} ${show(value.value ?? "")}` : inspect(value, { maxStringLength: 40 });
}
