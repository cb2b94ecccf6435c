import type { Fix } from "@polyglint/core";
import type { ImportDeclaration, SourceCode } from "@polyglint/lang-js";

/** The edits that move all names into the first declaration. There are none where a comment or an effect would be lost. */
export function mergeImports(imports: readonly ImportDeclaration[], sourceCode: SourceCode): Fix[] | undefined {
  const [first, ...others] = imports;
  const hasComments = (node: ImportDeclaration): boolean =>
    sourceCode.getCommentsInside(node).length > 0 ||
    (node !== first && sourceCode.getCommentsBefore(node).length > 0) ||
    /^[ \t]*\/[/*]/.test(sourceCode.text.slice(node.range[1], node.range[1] + 80));
  if (
    !first ||
    imports.some((node) => node.specifiers.length === 0 || node.importKind === "typeof" || hasComments(node))
  )
    return undefined;

  const areTypes = imports.every(({ importKind }) => importKind === "type");
  const [defaults, named] = [new Set<string>(), new Set<string>()];
  for (const { specifiers, importKind } of imports) {
    for (const specifier of specifiers) {
      const text = sourceCode.getText(specifier);
      if (specifier.type === "ImportNamespaceSpecifier") return undefined;
      if (specifier.type === "ImportDefaultSpecifier") defaults.add(text);
      else named.add(importKind === "type" && !areTypes ? `type ${text}` : text);
    }
  }
  if (defaults.size > 1) return undefined;

  const clauses = [...defaults, ...(named.size > 0 ? [`{ ${[...named].join(", ")} }`] : [])];
  const head = `import ${areTypes ? "type " : ""}${clauses.join(", ")} from `;
  return [
    { range: [first.range[0], first.source.range[0]], text: head },
    ...others.map((node) => removal(node, sourceCode)),
  ];
}

function removal(node: ImportDeclaration, sourceCode: SourceCode): Fix {
  const before = sourceCode.getTokenBefore(node)!;
  // Its semicolon may be all that keeps the statements around it apart.
  const mayJoin = before.value !== ";" && sourceCode.getLastToken(node)?.value === ";";
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(sourceCode.text.slice(node.range[1], node.range[1] + 80));
  const nextGoesOn = /^[([`+\-/<]/.test(sourceCode.getTokenAfter(node)?.value ?? "");
  const needsSemicolon = (mayJoin && !endsLine) || (before.value !== ";" && nextGoesOn);
  return { range: [before.range[1], node.range[1]], text: needsSemicolon ? ";" : "" };
}

/**
 * Two spellings may be two modules to a bundler. And TypeScript drops an import whose names are only used as types, so
 * moving a name past another import may change the order in which modules run.
 */
export function isSureToKeepMeaning(imports: readonly ImportDeclaration[], filename: string): boolean {
  const [first] = imports;
  if (!first || imports.some(({ source }) => source.value !== first.source.value)) return false;
  if (!/\.[cm]?tsx?$/.test(filename) || imports.every(({ importKind }) => importKind === "type")) return true;
  const siblings: readonly object[] = first.parent?.type === "Program" ? first.parent.body : [];
  return siblings.indexOf(imports.at(-1)!) - siblings.indexOf(first) === imports.length - 1;
}
