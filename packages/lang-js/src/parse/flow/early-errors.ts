/** The early errors that Hermes does not look for. Most are about modules, which it reads as scripts. */
import { ParseError } from "@polyglint/core";
import { isModuleStatement, type SourceType } from "../dialect.js";
import { type RawNode, walk } from "../raw-tree.js";

export function checkEarlyErrors(program: RawNode, goal: SourceType | "unambiguous"): void {
  let moduleSyntax: RawNode | undefined = program.body.find(isModuleStatement);
  let withStatement: RawNode | undefined;
  const mentioned = new Set<string>();
  walk(program, (node) => {
    if (node.type === "Identifier") mentioned.add(node.name);
    else if (node.type === "WithStatement") withStatement ??= node;
    else if (node.type === "ObjectExpression") checkPrototypes(node);
    else if (node.type === "MetaProperty" && node.meta.name === "import") {
      if (node.property.name !== "meta") throw fault("`import.` must be followed by `meta`", node);
      moduleSyntax ??= node;
    }
    return node.type !== "ExportSpecifier";
  });
  const isStrict =
    moduleSyntax || goal === "module" || program.body.some(({ directive }: RawNode) => directive === "use strict");
  if (withStatement && isStrict) throw fault("Strict code cannot use `with`", withStatement);
  if (!moduleSyntax) return;
  if (goal === "script" || goal === "commonjs") {
    throw fault("Only a module can have `import` and `export`", moduleSyntax);
  }
  program.sourceType = "module";

  const statements: RawNode[] = program.body;
  const functions = statements.map((node) => node.declaration ?? node).filter(isNamedFunction);
  checkUnique(
    functions.map(({ id }) => [id.name, id]),
    "is already declared",
  );
  checkUnique(statements.flatMap(exportedValues), "is already exported");
  // A name that is mentioned but not declared is left to `no-undef`.
  for (const { type, source, specifiers } of statements) {
    if (type !== "ExportNamedDeclaration" || source) continue;
    for (const { local } of specifiers) {
      if (!mentioned.has(local.name)) throw fault(`"${local.name}" is exported but not declared`, local);
    }
  }
}

function checkPrototypes({ properties }: RawNode): void {
  const second = (properties as RawNode[]).filter(
    ({ key, kind, computed, method, shorthand }) =>
      kind === "init" && !computed && !method && !shorthand && (key.name ?? key.value) === "__proto__",
  )[1];
  if (second) throw fault("An object can set `__proto__` only once", second);
}

function isNamedFunction({ type, id }: RawNode): boolean {
  return type === "FunctionDeclaration" && Boolean(id);
}

type Named = [name: string, node: RawNode];

function exportedValues(node: RawNode): Named[] {
  if (node.type === "ExportDefaultDeclaration") return [["default", node]];
  if (!node.type.startsWith("Export") || node.exportKind === "type") return [];
  const declared: RawNode[] = node.declaration?.declarations ?? [node.declaration ?? node];
  return [...declared, ...(node.specifiers ?? [])].flatMap(({ id, exported = id }): Named[] => {
    const name: string | undefined = exported?.name ?? exported?.value;
    return name === undefined ? [] : [[name, exported]];
  });
}

function checkUnique(names: Named[], complaint: string): void {
  const seen = new Set<string>();
  for (const [name, node] of names) {
    if (seen.has(name)) throw fault(`"${name}" ${complaint}`, node);
    seen.add(name);
  }
}

function fault(message: string, { range }: RawNode): ParseError {
  return new ParseError(message, range[0]);
}
