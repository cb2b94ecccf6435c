/**
 * A parser's tree changes from version to version, and its options decide which syntax it takes. In place of a table of
 * those, it is asked: it parses a small sample of each construct that a file may have, once, and we compare the trees.
 */
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { JsOptions, ScopeManager } from "@polyglint/lang-js";
import { type RawNode, suppliedScopesOf, walk } from "@polyglint/lang-js/engine";
import type { Imitation, JsContext, JsLanguage, Parsed } from "./imitation.js";

interface Construct {
  /** Matches every text that has it, and may match others. */
  sign: RegExp;
  sample: string;
  files?: RegExp;
}

const TYPESCRIPT = /\.[cm]?tsx?$/;
const JSX = /\.(?:[cm]?js|[jt]sx)$/;

const CONSTRUCTS: Construct[] = [
  { sign: /^/, sample: "// a\nclass A { static #b = `c${d?.[1n]}`; e(...f) { return /g/ ?? { h }; } }\n" },
  { sign: /^/, sample: "interface A<in B> extends C<B> { d?(e: B): B[] }\nf<G>(h! satisfies I);", files: TYPESCRIPT },
  { sign: /<[/>]|\/>/, sample: '<A.b c="&amp;" {...d}>e{}<></></A.b>;', files: JSX },
  { sign: /\benum\s/, sample: "enum A { b = 1 }", files: TYPESCRIPT },
  { sign: /\bimport\s*\(/, sample: 'let a: import("b").C<D> = import("e");', files: TYPESCRIPT },
  { sign: /\[\s*\w+\s+in\b/, sample: "type A = { [B in C as D]?: E };", files: TYPESCRIPT },
  { sign: /\b(?:namespace|module)\s+[\w$]+\./, sample: "namespace A.B {}", files: TYPESCRIPT },
  { sign: /\baccessor\s+[#\w]/, sample: "class A { accessor b; }" },
  { sign: /^\s*@|[(,]\s*@\w/m, sample: "@a class B { @c d() {} }" },
  { sign: /\busing\s+[\w$]+\s*[=:]/, sample: "{ using a = b; }" },
  { sign: /["']\s*with\s*\{/, sample: 'import a from "b" with { type: "json" };' },
  { sign: /["']\s*assert\s*\{/, sample: 'import a from "b" assert { type: "json" };' },
  { sign: /\bimport[\s.]+(?:defer|source)\b/, sample: 'import defer * as a from "b";' },
];

const probes = new WeakMap<JsOptions, Map<string, Probe>>();

/** What the config's parser does for one kind of file. */
export class Probe {
  /** Whether `<Widget />` is a reference in its scopes. */
  readonly tracksJsx: boolean;
  readonly #js: JsLanguage;
  readonly #imitation: Imitation;
  readonly #constructs: readonly Construct[];
  readonly #verdicts = new Map<Construct, boolean>();
  /** Its `parserServices`, where it has no types. */
  readonly #services: object | undefined;
  /** Whether its root takes in what comes before the first statement, and what follows the last. */
  readonly #rootSpans: { lead: boolean; tail: boolean };
  readonly #globals: JsOptions["globals"];

  private constructor(js: JsLanguage, imitation: Imitation) {
    const { filePath, options } = imitation.sampleContext;
    this.#js = js;
    this.#imitation = imitation;
    this.#constructs = CONSTRUCTS.filter(({ files }) => files?.test(filePath) ?? true);

    const plain = this.#askParser(" ; ");
    this.#services = plain?.services;
    this.#rootSpans = { lead: plain?.ast.range[0] === 0, tail: plain?.ast.range[1] === 3 };
    // The names of TypeScript's libraries.
    const predefined = plain?.scopes?.globalScope.variables.map(({ name }) => [name, "readonly" as const]) ?? [];
    this.#globals = predefined.length > 0 ? { ...Object.fromEntries(predefined), ...options.globals } : options.globals;
    const scopes = JSX.test(filePath) ? this.#askParser("<A />;")?.scopes?.scopes : undefined;
    this.tracksJsx = scopes?.some(({ references }) => references.length > 0) ?? true;
  }

  static of(js: JsLanguage, imitation: Imitation): Probe {
    const { filePath, options } = imitation.sampleContext;
    const byExtension = probes.get(options) ?? new Map<string, Probe>();
    const extension = path.extname(filePath);
    if (!byExtension.has(extension)) probes.set(options, byExtension.set(extension, new Probe(js, imitation)));
    return byExtension.get(extension)!;
  }

  /** Our tree for the text, unless the parsers may disagree on it. Throws a `ParseError` if ours rejects it. */
  parse(text: string, imitation: Imitation): Parsed | undefined {
    return this.#vouchesFor(text) ? this.#imitate(text, imitation) : undefined;
  }

  #imitate(text: string, imitation: Imitation): Parsed | undefined {
    const parsed = imitation.parse(text, this.#services);
    const body = (parsed?.ast as RawNode | undefined)?.body as RawNode[] | undefined;
    if (!body?.length) return undefined;
    const [first, last] = [body[0]!, body.at(-1)!];
    const firstToken = Math.min(first.range[0], (first.declaration ?? first).decorators?.[0]?.range[0] ?? Infinity);
    const [start, end] = [this.#rootSpans.lead ? 0 : firstToken, this.#rootSpans.tail ? text.length : last.range[1]];
    Object.assign(parsed!.ast, { range: [start, end], start, end });
    return parsed;
  }

  #vouchesFor(text: string): boolean {
    return this.#constructs.every(
      (construct) => this.#verdicts.get(construct) || !construct.sign.test(text) || this.#agreesOn(construct),
    );
  }

  withGlobals(context: JsContext): JsContext {
    return { ...context, options: { ...context.options, globals: this.#globals } };
  }

  #agreesOn(construct: Construct): boolean {
    if (!this.#verdicts.has(construct)) {
      const ours = attempt(() => this.#imitate(construct.sample, this.#imitation));
      const theirs = ours && this.#askParser(construct.sample);
      this.#verdicts.set(construct, !!theirs && isDeepStrictEqual(outlineOf(ours), outlineOf(theirs)));
    }
    return this.#verdicts.get(construct)!;
  }

  #askParser(sample: string): (Parsed & { scopes: ScopeManager | undefined }) | undefined {
    const parsed = attempt(() => this.#js.parse(sample, this.#imitation.sampleContext));
    return parsed && { ...parsed, scopes: suppliedScopesOf(parsed.ast) };
  }
}

function attempt<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

/** The walk follows our keys, so a child that the other parser keeps under another key is missing from its outline. */
function outlineOf({ ast, tokens }: Parsed): string[] {
  const outline = tokens!().map(({ type, range }) => `${type} ${range}`);
  walk(ast as RawNode, ({ type, range }) => outline.push(`${type} ${range}`) > 0);
  return outline;
}
