import type { Range } from "@polyglint/core";
import { is, NodeFlags, SyntaxKind, type ts } from "./typescript.js";

/** A node of any ESTree of the text. */
export interface Spanned {
  type: string;
  range: Readonly<Range>;
  typeAnnotation?: Spanned | null;
}

/** Nodes that can have the span of their only child, each with the compiler's kinds for it. */
const WRAPPERS: Readonly<Record<string, readonly SyntaxKind[]>> = {
  ExportSpecifier: [SyntaxKind.ExportSpecifier],
  ExpressionStatement: [SyntaxKind.ExpressionStatement],
  ImportSpecifier: [SyntaxKind.ImportSpecifier],
  JSXAttribute: [SyntaxKind.JsxAttribute],
  Property: [SyntaxKind.ShorthandPropertyAssignment, SyntaxKind.BindingElement],
  PropertyDefinition: [SyntaxKind.PropertyDeclaration],
  TSClassImplements: [SyntaxKind.ExpressionWithTypeArguments, SyntaxKind.TypeReference],
  TSEnumMember: [SyntaxKind.EnumMember],
  TSInterfaceHeritage: [SyntaxKind.ExpressionWithTypeArguments, SyntaxKind.TypeReference],
  TSLiteralType: [SyntaxKind.LiteralType],
  TSNullKeyword: [SyntaxKind.LiteralType],
  TSPropertySignature: [SyntaxKind.PropertySignature],
  TSTypeParameter: [SyntaxKind.TypeParameter],
  TSTypeReference: [SyntaxKind.TypeReference],
  VariableDeclarator: [SyntaxKind.VariableDeclaration],
};

/** The span of a binding includes its `?`, its type annotation and its decorators, which the compiler's does not. */
const BINDINGS = new Set(["Identifier", "ArrayPattern", "ObjectPattern"]);

/** Finds the compiler's node for a node of an ESTree. It goes by spans, so any parser's tree will do. */
export class NodeMap {
  readonly #file: ts.SourceFile;
  /** The innermost node that ends at each offset. */
  readonly #byEnd = new Map<number, ts.Node>();

  constructor(file: ts.SourceFile) {
    this.#file = file;
    const pending: ts.Node[] = [file];
    const add = (child: ts.Node): void => void pending.push(child);
    for (let node = pending.pop(); node; node = pending.pop()) {
      // In JavaScript, the compiler makes nodes from JSDoc comments.
      if (node.pos < node.end && !(node.flags & NodeFlags.Reparsed)) this.#byEnd.set(node.end, node);
      node.forEachChild(add);
    }
  }

  /** Where the compiler has no such node, as for the function of a method, it gives the smallest one around. */
  get(node: Spanned): ts.Node {
    if (node.type === "Program") return this.#file;
    if (node.type === "TSTypeAnnotation" && node.typeAnnotation) return this.get(node.typeAnnotation);
    const found = this.#around(node.range);
    if (BINDINGS.has(node.type))
      return is.isParameterDeclaration(found) || is.isVariableDeclaration(found) ? found.name : found;
    const kinds = WRAPPERS[node.type];
    return kinds && !kinds.includes(found.kind) && kinds.includes(found.parent.kind) ? found.parent : found;
  }

  #around([start, end]: Readonly<Range>): ts.Node {
    let node = this.#byEnd.get(end) ?? this.#innermostAt(end);
    while (node.pos > start && node !== this.#file) node = node.parent;
    return node;
  }

  #innermostAt(end: number): ts.Node {
    const childAt = (child: ts.Node): ts.Node | undefined => (child.pos < end && end <= child.end ? child : undefined);
    let node: ts.Node = this.#file;
    for (let child = node.forEachChild(childAt); child; child = node.forEachChild(childAt)) node = child;
    return node;
  }
}
