import type { Fix, Range } from "@polyglint/core";
import type { ImportClause } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { indexOfCode } from "../../../helpers/text/scan.js";
import { cut, cutListItem, cutStatement } from "./edits.js";

/** In JavaScript, a default or namespace import leaves `import "module"` behind, for the module's side effects. */
export function removeImport(sourceCode: SourceCode, specifier: ImportClause): Fix | undefined {
  const declaration = specifier.parent;
  if (declaration.specifiers.length > 1) return removeSpecifier(sourceCode, specifier, new Set([specifier]));
  if (specifier.type === "ImportSpecifier") return cutStatement(sourceCode, declaration, false);
  return cut(specifier.range[0], declaration.source.range[0]);
}

/** The compiler drops an import whose names are all unused, so the last of them takes the whole statement with it. */
export function removeTypeScriptImport(
  sourceCode: SourceCode,
  specifier: ImportClause,
  unused: ReadonlySet<object>,
): Fix | undefined {
  const declaration = specifier.parent;
  return declaration.specifiers.every((other) => unused.has(other))
    ? cutStatement(sourceCode, declaration, true)
    : removeSpecifier(sourceCode, specifier, unused);
}

function removeSpecifier(sourceCode: SourceCode, specifier: ImportClause, unused: ReadonlySet<object>): Fix {
  const [first, ...rest] = specifier.parent.specifiers;
  const emptiesBraces =
    specifier.type === "ImportSpecifier" &&
    first?.type === "ImportDefaultSpecifier" &&
    rest.every((other) => unused.has(other));
  if (!emptiesBraces) return cutListItem(sourceCode, specifier);
  const range: Range = [
    indexOfCode(sourceCode, ",", first.range[1]),
    indexOfCode(sourceCode, "}", rest.at(-1)!.range[1]) + 1,
  ];
  const comments = sourceCode
    .getCommentsInside({ range })
    .map((comment) => sourceCode.getText(comment) + (comment.type === "Line" ? sourceCode.lineEnd : ""));
  return { range, text: comments.join("") };
}
