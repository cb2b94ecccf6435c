import { parseSync } from "oxc-parser";
import { readModule } from "../links/read/index.js";
import { walk } from "../parse/raw-tree.js";

const nameOf = (node) => node.name ?? node.value;

function boundBy(pattern) {
  if (!pattern) return [];
  if (pattern.type === "Identifier") return [pattern.name];
  const parts = pattern.properties ?? pattern.elements ?? [pattern.left ?? pattern.argument ?? pattern.value];
  return parts.flatMap(boundBy);
}

function offeredBy({ type, declaration, specifiers = [], exported }) {
  if (type === "ExportDefaultDeclaration") return ["default"];
  if (type === "ExportAllDeclaration") return exported ? [nameOf(exported)] : [];
  if (type !== "ExportNamedDeclaration") return [];
  if (!declaration) return specifiers.map((each) => nameOf(each.exported));
  let { id } = declaration;
  while (id?.left) id = id.left;
  return id ? [nameOf(id)] : declaration.declarations.flatMap((each) => boundBy(each.id));
}

/** The specifiers and exported names of a text, as a parser finds them. There are none for a syntax error. */
export function byParser(text, filePath) {
  const { program, errors } = parseSync(filePath, text, {
    range: true,
    lang: /\.[cm]?js$/.test(filePath) ? "jsx" : undefined,
  });
  if (errors.length > 0) return undefined;
  const specifiers = [];
  walk(program, (node) => {
    const isRequire = node.type === "CallExpression" && node.callee.name === "require";
    const source = isRequire
      ? node.arguments[0]
      : node.type === "TSExternalModuleReference"
        ? node.expression
        : node.source;
    const value = source?.expressions?.length === 0 ? source.quasis[0].value.cooked : source?.value;
    if (typeof value === "string") specifiers.push(value);
    return true;
  });
  return { specifiers: specifiers.sort(), offers: program.body.flatMap(offeredBy) };
}

/** The same, as the linker finds them. */
export function byScanner(text, filePath) {
  const { links, offers } = readModule(text, filePath);
  const loads = links.filter(({ kind }) => kind !== "reference" && kind !== "pattern");
  return { specifiers: loads.map(({ specifier }) => specifier).sort(), offers: offers.map(({ name }) => name) };
}
