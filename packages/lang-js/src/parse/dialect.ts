import type { JsOptions } from "../options.js";
import { type RawNode, walk, walkMatches } from "./raw-tree.js";

export type SourceType = "script" | "module" | "commonjs";

/** What the file's name and the options say about its syntax. */
export interface Dialect {
  typescript: boolean;
  jsx: boolean;
  /** A declaration file, in which everything is ambient. */
  ambient: boolean;
  /** Missing where the content decides. */
  sourceType: SourceType | undefined;
  /** A `.cts` file, which is CommonJS unless it is written with `import` and `export`. */
  prefersCommonJs: boolean;
  globalReturn: boolean;
  impliedStrict: boolean;
}

const SOURCE_TYPES = new Map<string, SourceType>([
  ["mjs", "module"],
  ["mts", "module"],
  ["cjs", "commonjs"],
]);

export function dialectOf(filePath: string, { sourceType, parserOptions }: JsOptions): Dialect {
  const extension = filePath.slice(filePath.lastIndexOf(".") + 1).toLowerCase();
  const plainTypeScript = /^[cm]?ts$/.test(extension);
  return {
    typescript: plainTypeScript || extension === "tsx",
    jsx: !plainTypeScript,
    ambient: isDeclarationFile(filePath),
    sourceType: sourceType ?? SOURCE_TYPES.get(extension),
    prefersCommonJs: extension === "cts",
    globalReturn: parserOptions.ecmaFeatures?.globalReturn === true,
    impliedStrict: parserOptions.ecmaFeatures?.impliedStrict === true,
  };
}

export function isDeclarationFile(filePath: string): boolean {
  return /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/i.test(filePath);
}

/** The grammar to parse with. TypeScript allows `import` and `export` in a file of any source type. */
export function goalOf({ sourceType, typescript, globalReturn }: Dialect): SourceType | "unambiguous" {
  if (sourceType === "module") return "module";
  if (sourceType === undefined || typescript) return "unambiguous";
  return globalReturn ? "commonjs" : sourceType;
}

/** `program.sourceType` must be what the parser found with the goal of `goalOf`. */
export function sourceTypeOf(program: RawNode, text: string, dialect: Dialect): SourceType {
  if (dialect.sourceType) return dialect.sourceType;
  if (program.body.some(isModuleStatement)) return "module";
  // In TypeScript, Babel also takes an `export` inside a namespace for the sign of a module.
  if (program.sourceType === "module" && (!dialect.typescript || usesImportMeta(program, text))) return "module";
  return dialect.prefersCommonJs || usesCommonJs(program, text) || returnsAtTopLevel(program) ? "commonjs" : "script";
}

export function isModuleStatement(node: RawNode): boolean {
  if (node.type === "TSImportEqualsDeclaration") return node.moduleReference.type === "TSExternalModuleReference";
  return /^(?:Import|Export|TSExportAssignment)/.test(node.type);
}

function usesImportMeta(program: RawNode, text: string): boolean {
  let found = false;
  walkMatches(program, text, /\bmeta\b/g, (node) => (found ||= node.meta?.name === "import"));
  return found;
}

function usesCommonJs(program: RawNode, text: string): boolean {
  let found = false;
  walkMatches(program, text, /\b(?:require|exports)\b/g, (node) => {
    if (node.type === "CallExpression") found ||= node.callee.name === "require";
    if (node.type !== "MemberExpression") return;
    const { object, property, computed } = node;
    found ||=
      object.name === "exports" ||
      (object.name === "module" && (computed ? property.value : property.name) === "exports");
  });
  return found;
}

function returnsAtTopLevel(program: RawNode): boolean {
  let found = false;
  walk(program, ({ type }) => {
    found ||= type === "ReturnStatement";
    return /^(?:Program|SwitchCase|CatchClause|(?!Expression).*Statement)$/.test(type);
  });
  return found;
}
