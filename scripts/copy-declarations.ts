import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import manifest from "../packages/cli/package.json" with { type: "json" };
import workspace from "../tsconfig.json" with { type: "json" };

const packages = path.join(import.meta.dirname, "../packages");
const SOURCES: Record<string, string[] | undefined> = workspace.compilerOptions.paths;

/**
 * Copies the built declarations of some modules, and all that they import, into one folder. The copies import each
 * other by relative paths, so they need no `@polyglint/*` package. A module is given as `core/src/index.ts`.
 */
export function copyDeclarations(modules: readonly string[], destination: string): void {
  // A set's loop also visits what is added on the way.
  const names = new Set(modules.map(nameOf));
  for (const name of names) {
    let text = fs.readFileSync(builtDeclarationsOf(name), "utf8");
    for (const { text: specifier, end } of specifiersIn(text).toReversed()) {
      const target = resolve(specifier, name);
      if (target === undefined) continue;
      names.add(target);
      const relative = path.posix.relative(path.posix.dirname(name), target);
      const local = `${relative.startsWith(".") ? "" : "./"}${relative}.js`;
      const closingQuote = end - 1;
      text = text.slice(0, closingQuote - specifier.length) + local + text.slice(closingQuote);
    }
    const copy = path.join(destination, `${name}.d.ts`);
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    fs.writeFileSync(copy, text);
  }
}

/** The strings that name a module, in source order. */
function specifiersIn(text: string): ts.StringLiteral[] {
  const found: ts.StringLiteral[] = [];
  function visit(node: ts.Node): void {
    let specifier: ts.Node | undefined;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) specifier = node.moduleSpecifier;
    else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) specifier = node.argument.literal;
    if (specifier && ts.isStringLiteral(specifier)) found.push(specifier);
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile("module.d.ts", text, ts.ScriptTarget.Latest));
  return found;
}

/** Turns `core/src/index.ts` into `core/index`, which is its place among the copies. */
function nameOf(source: string): string {
  return source.replace(/^(?:\.\/packages\/)?([\w-]+)\/src\/(.+)\.ts$/, "$1/$2");
}

function builtDeclarationsOf(name: string): string {
  const [folder = "", ...rest] = `${name}.d.ts`.split("/");
  return path.join(packages, folder, folder === "cli" ? "node_modules/.cache/declarations" : "dist", ...rest);
}

/** The name of an imported module, or `undefined` if it belongs to a dependency of `polyglint`. */
function resolve(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith(".")) return path.posix.join(importer, "..", specifier).replace(/\.[jt]s$/, "");
  const source = SOURCES[specifier]?.[0];
  if (source) return nameOf(source);
  if (Object.keys(manifest.dependencies).some((name) => `${specifier}/`.startsWith(`${name}/`))) return undefined;
  throw new Error(`The public types in ${importer} import "${specifier}", which is no dependency of polyglint.`);
}
