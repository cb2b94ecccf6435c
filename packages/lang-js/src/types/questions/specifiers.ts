/** The option form that names types or values, by where they are declared. */
import path from "node:path";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { packageNameAt, withoutTypesScope } from "../compiler/packages.js";
import { compilerPath } from "../compiler/paths.js";
import type { Types } from "../types.js";
import { is, type NodeHandle, type ts, type Type, type TypeSymbol } from "../typescript.js";
import { intersectionMembers, unionMembers } from "./parts.js";
import { isInDefaultLibrary, resolveAlias } from "./symbols.js";

const described = <Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema =>
  schema.check(z.describe(description));

const name = described(z.union([z.string(), z.array(z.string())]), "The name, or several names.");

const specifier = z.union([
  z.string(),
  z.strictObject({
    from: described(z.literal("file"), "It is declared in the project's own code."),
    name,
    path: z.optional(described(z.string(), "The file that declares it, from the folder of the config.")),
  }),
  z.strictObject({ from: described(z.literal("lib"), "It is part of the language or the DOM."), name }),
  z.strictObject({
    from: described(z.literal("package"), "It is declared by a package."),
    name,
    package: described(z.string(), "The name of the package."),
  }),
]);

export type Specifier = z.output<typeof specifier>;

/** The schema of an option that lists specifiers. */
export function specifiersOption(description: string): z.ZodMiniArray<typeof specifier> {
  return described(z.array(specifier), description);
}

/** Whether specifiers name a type. They must name every member of a union, and one side of an intersection. */
export function matchesType(types: Types, type: Type, specifiers: readonly Specifier[]): boolean {
  if (specifiers.length === 0 || type.isErrorType()) return false;
  const isNamed = (part: Type): boolean => {
    if (part.isIntrinsicType()) {
      return specifiers.some(
        (each) => hasName(each, part.intrinsicName) && (typeof each === "string" || each.from === "lib"),
      );
    }
    const symbol = part.getAliasSymbol() ?? part.getSymbol();
    return symbol !== undefined && matchesSymbol(types, symbol, specifiers);
  };
  return (
    isNamed(type) || unionMembers(type).every((member) => isNamed(member) || intersectionMembers(member).some(isNamed))
  );
}

/** Whether specifiers name a variable, a function or a property. Resolve an import first. */
export function matchesSymbol(
  types: Types,
  symbol: TypeSymbol,
  specifiers: readonly Specifier[],
  symbolName = symbol.name,
): boolean {
  return specifiers.some(
    (each) =>
      hasName(each, symbolName) &&
      (typeof each === "string" || symbol.declarations.some((declaration) => isFrom(types, declaration, each))),
  );
}

/** Whether specifiers name an expression: its variable, its property or its type. */
export function matchesValue(types: Types, value: Node, specifiers: readonly Specifier[]): boolean {
  if (specifiers.length === 0) return false;
  const word = value.type === "MemberExpression" ? value.property : value;
  const symbol = word.type === "Identifier" ? types.symbolOf(word) : undefined;
  if (symbol && matchesSymbol(types, resolveAlias(types, symbol), specifiers, symbol.name)) return true;
  return matchesType(types, types.typeOf(value), specifiers);
}

function hasName(each: Specifier, wanted: string): boolean {
  return [typeof each === "string" ? each : each.name].flat().includes(wanted);
}

function isFrom(types: Types, declaration: NodeHandle, source: Exclude<Specifier, string>): boolean {
  if (isInDefaultLibrary(types, declaration)) return source.from === "lib";
  if (source.from === "lib") return false;
  const file: string = declaration.path;
  const installed = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
  if (source.from === "file") {
    if (source.path === undefined) return installed === undefined;
    return file === types.program.getCanonicalFileName(compilerPath(types.project.root, source.path));
  }
  // A package of the same repository lies outside `node_modules`.
  const owner = installed ?? packageNameAt(path.dirname(file), (each) => types.project.readFile(each));
  if (owner !== undefined && withoutTypesScope(owner) === withoutTypesScope(source.package)) return true;
  const node = declaration.resolve();
  return (
    !!node && blocksFor(node.getSourceFile(), source.package).some(({ pos, end }) => pos <= node.pos && node.end <= end)
  );
}

/** The `declare module "name"` blocks of a file. `fs` and `node:fs` are one module. */
function blocksFor({ statements }: ts.SourceFile, moduleName: string): ts.Node[] {
  const spellings = ["", "node:"].map((prefix) => prefix + moduleName.replace(/^node:/, ""));
  return statements.filter(
    (each) => is.isModuleDeclaration(each) && is.isStringLiteral(each.name) && spellings.includes(each.name.text),
  );
}
