/** Faults that TypeScript's parser refuses, and that Oxc or Babel builds a tree for without a word. */
import { ParseError } from "@polyglint/core";
import type { Dialect } from "../dialect.js";
import { type RawNode, walk, walkMatches } from "../raw-tree.js";
import { skipTrivia } from "../trivia.js";

type Check = (node: RawNode, text: string, dialect: Dialect) => ParseError | undefined;

/** Each fault that Oxc misses has one of these in its node. */
const SIGNS_FOR_OXC = new RegExp(
  [
    /(?<![\w.])0\d|\\\d/, // an octal number or escape
    /\$\{/,
    /[\w\]>]> ?[\w$]| as [\w.]+ ?[-+*/|&?]*=[^=>]/, // a cast
    /\(let ?[=,]| as namespace |< \//,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** ECMAScript's reserved words, apart from `await` and `yield`, which can be names. */
const RESERVED_WORDS = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false finally for function
  if import in instanceof new null return super switch this throw true try typeof var void while with`.split(/\s+/),
);

/** The keys that hold the names which a node declares. Babel does not look at those that are ambient. */
const NAME_KEYS = new Map([
  ["VariableDeclarator", "id"],
  ["ClassDeclaration", "id"],
  ["TSDeclareFunction", "id"],
  ["TSEnumDeclaration", "id"],
  ["TSModuleDeclaration", "id"],
  ["TSNamespaceExportDeclaration", "id"],
  ["TSImportEqualsDeclaration", "id"],
  ["ImportNamespaceSpecifier", "local"],
  ["TSInterfaceDeclaration", "id"],
  ["TSTypeAliasDeclaration", "id"],
  ["TSTypeParameter", "name"],
  ["TSParameterProperty", "parameter"],
  ["RestElement", "argument"],
]);

const CHECKS = new Map<string, Check>([
  ["Literal", octalIn],
  ["TSTemplateLiteralType", extraInPlaceholder],
  ["AssignmentExpression", bareCastTarget],
  ["ArrowFunctionExpression", typeParameterLikeATag],
  ["JSXText", signInText],
  [
    "JSXClosingElement",
    (node, text) => (text.startsWith("< /", node.range[0]) ? fault("Expected `</` without a space", node) : undefined),
  ],
  ["ForStatement", letWithoutName],
  ["TSNamespaceExportDeclaration", reservedNameIn],
  [
    "ImportDeclaration",
    (node) => (node.importKind === "typeof" ? fault("Only Flow has `import typeof`", node) : undefined),
  ],
]);

export function checkOxcTree(program: RawNode, text: string, dialect: Dialect): void {
  const faults = new Faults(text, dialect);
  walkMatches(program, text, SIGNS_FOR_OXC, (node) => faults.visit(node));
  faults.throwFirst();
}

export function checkBabelTree(program: RawNode, text: string, dialect: Dialect): void {
  const faults = new Faults(text, dialect);
  walk(program, (node) => {
    faults.visit(node);
    faults.add(
      node.type === "Super" ? bareSuper(node, text) : (reservedNameIn(node) ?? namespaceWithoutName(node, text)),
    );
    return true;
  });
  faults.throwFirst();
}

class Faults {
  readonly #text: string;
  readonly #dialect: Dialect;
  /** The values of JSX attributes, in which a backslash escapes nothing. */
  readonly #verbatim = new Set<RawNode>();
  #first: ParseError | undefined;

  constructor(text: string, dialect: Dialect) {
    this.#text = text;
    this.#dialect = dialect;
  }

  visit(node: RawNode): void {
    if (node.type === "JSXAttribute") this.#verbatim.add(node.value);
    else if (!this.#verbatim.has(node)) this.add(CHECKS.get(node.type)?.(node, this.#text, this.#dialect));
  }

  add(error: ParseError | undefined): void {
    if (error && (!this.#first || error.offset < this.#first.offset)) this.#first = error;
  }

  throwFirst(): void {
    if (this.#first) throw this.#first;
  }
}

function fault(message: string, { range }: RawNode, index = 0): ParseError {
  return new ParseError(message, range[0] + index);
}

function octalIn(node: RawNode): ParseError | undefined {
  const raw: string = node.raw;
  if (/^0\d/.test(raw))
    return fault("A number cannot start with a zero in TypeScript. Write an octal one with `0o`", node);
  if (typeof node.value !== "string" || !raw.includes("\\")) return undefined;
  for (const { 1: digits, index } of raw.matchAll(/\\(?:(0\d|[1-9])|[^])/g)) {
    if (digits) return fault("TypeScript has no octal escapes. Write the character with `\\x`", node, index);
  }
  return undefined;
}

/** Oxc skips what follows the type in `${A B}`. */
function extraInPlaceholder({ types }: RawNode, text: string): ParseError | undefined {
  for (const { range } of types as RawNode[]) {
    let end = skipTrivia(text, range[1]);
    while (text[end] === ")") end = skipTrivia(text, end + 1);
    if (text[end] !== "}") return new ParseError("Expected `}` after the type in this placeholder", end);
  }
  return undefined;
}

function bareCastTarget({ left, range }: RawNode): ParseError | undefined {
  if (!/^TS(?:TypeAssertion|As|Satisfies)/.test(left.type) || left.range[0] !== range[0]) return undefined;
  return fault("A type assertion needs parentheses to be assigned to", left);
}

/** In sloppy JavaScript, `for (let = 0; ; )` assigns to a variable named `let`. */
function letWithoutName({ init }: RawNode, text: string): ParseError | undefined {
  if (!init || init.type === "VariableDeclaration") return undefined;
  return /^let[\s=,]/.test(text.slice(init.range[0], init.range[0] + 4))
    ? fault("Expected a name after `let`", init)
    : undefined;
}

/** Where no name follows `namespace`, Babel drops the word and reads a statement. */
function namespaceWithoutName(node: RawNode, text: string): ParseError | undefined {
  const list: unknown = node.type === "ExportNamedDeclaration" ? [node.declaration] : (node.consequent ?? node.body);
  if (!Array.isArray(list)) return undefined;
  for (const statement of list as (RawNode | null)[]) {
    const start = statement?.range[0];
    if (start && /(?:^|\s)(?:namespace|module)[ \t]+$/.test(text.slice(Math.max(start - 16, 0), start)))
      return new ParseError("Expected the name of the namespace", start);
  }
  return undefined;
}

function typeParameterLikeATag({ typeParameters }: RawNode, text: string, { jsx }: Dialect): ParseError | undefined {
  const first: RawNode | undefined = typeParameters?.params[0];
  if (!jsx || !first || first.constraint || first.default || text[skipTrivia(text, first.range[1])] === ",")
    return undefined;
  const { name } = first.name;
  return fault(
    `In a file with JSX, \`<${name}>\` opens an element. Write \`<${name},>\` for a type parameter`,
    typeParameters,
  );
}

function signInText(node: RawNode): ParseError | undefined {
  const sign = /[>}]/.exec(node.raw);
  return sign
    ? fault(`The text of an element cannot hold \`${sign[0]}\`. Write \`{"${sign[0]}"}\``, node, sign.index)
    : undefined;
}

function bareSuper(node: RawNode, text: string): ParseError | undefined {
  const isUsed = /[(.[<]/.test(text.charAt(skipTrivia(text, node.range[1])));
  return isUsed ? undefined : fault("`super` must be followed by arguments or a member", node);
}

function reservedNameIn(node: RawNode): ParseError | undefined {
  const key = NAME_KEYS.get(node.type);
  const parameters: RawNode[] = node.params?.filter(({ name }: RawNode) => name !== "this") ?? [];
  const names: (RawNode | null)[] = key ? [node[key], ...parameters] : parameters;
  const reserved = names.find((name) => name?.type === "Identifier" && RESERVED_WORDS.has(name.name));
  return reserved ? fault(`\`${reserved.name}\` is a reserved word, and cannot be a name`, reserved) : undefined;
}
