/** The names that a file declares, each with its kind and its modifiers. */
import type { Listeners } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { Context } from "../../../define-rule.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isExported } from "../../../helpers/scopes/exports.js";
import { variableDeclaredBy } from "../../../helpers/scopes/variables.js";
import { literalAsString } from "../../../helpers/syntax/literals.js";
import { isIdentifierName, isIdentifierNamed, moduleExportName } from "../../../helpers/syntax/names.js";
import { patternTargets } from "../../../helpers/syntax/patterns.js";
import { isInSignature } from "../../../helpers/typescript/definitions.js";
import type { Variable } from "../../../scope/types.js";
import type { JsSyntax } from "../../../syntax.js";
import { isUsed } from "../../variables/no-unused-vars/usage.js";
import type { Kind, Modifier } from "./options.js";

export interface Name {
  kind: Kind;
  /** The identifier or the key. */
  node: AST.Node;
  text: string;
  /** The declarator, function, member or specifier that declares it. */
  owner: AST.Node;
}

type Place = Pick<Context, "sourceCode" | "filename">;

export function onName(visit: (name: Name) => void): Listeners<JsSyntax> {
  function declare(kind: Kind, node: AST.Node | null, owner: AST.Node): void {
    const text =
      node && (node.type === "Identifier" || node.type === "PrivateIdentifier" ? node.name : literalAsString(node));
    if (node && typeof text === "string") visit({ kind, node, text, owner });
  }
  const named = (kind: Kind) => (node: AST.Node & { id: AST.Node | null }) => declare(kind, node.id, node);
  const member = (kind: Kind, node: AST.Node & { key: AST.Node; computed: boolean }): void =>
    declare(kind, node.computed ? null : node.key, node);

  function callable(node: AST.FunctionLike): void {
    declare("function", node.id, node);
    for (const parameter of node.params.filter((each) => !isIdentifierNamed(each, "this"))) {
      const isField = parameter.type === "TSParameterProperty";
      for (const target of patternTargets(isField ? parameter.parameter : parameter))
        declare(isField ? "parameterProperty" : "parameter", target, parameter);
    }
  }
  function method(node: AST.MethodDefinition | AST.TSAbstractMethodDefinition): void {
    if (node.kind !== "constructor") member(node.kind === "method" ? "classMethod" : "classicAccessor", node);
  }

  return {
    VariableDeclarator: (node) => patternTargets(node.id).forEach((target) => declare("variable", target, node)),
    ArrowFunctionExpression: callable,
    FunctionDeclaration: callable,
    FunctionExpression: callable,
    TSDeclareFunction: callable,
    TSEmptyBodyFunctionExpression: callable,

    MethodDefinition: method,
    TSAbstractMethodDefinition: method,
    PropertyDefinition: (node) => member(isFunction(node.value) ? "classMethod" : "classProperty", node),
    TSAbstractPropertyDefinition: (node) => member("classProperty", node),
    AccessorProperty: (node) => member("autoAccessor", node),
    TSAbstractAccessorProperty: (node) => member("autoAccessor", node),
    ObjectExpression({ properties }) {
      for (const node of properties.filter((each) => each.type === "Property")) {
        member(
          node.kind !== "init"
            ? "classicAccessor"
            : isFunction(node.value)
              ? "objectLiteralMethod"
              : "objectLiteralProperty",
          node,
        );
      }
    },
    TSMethodSignature: (node) => member("typeMethod", node),
    TSPropertySignature: (node) =>
      member(node.typeAnnotation?.typeAnnotation.type === "TSFunctionType" ? "typeMethod" : "typeProperty", node),
    TSEnumMember: named("enumMember"),

    ClassDeclaration: named("class"),
    ClassExpression: named("class"),
    TSEnumDeclaration: named("enum"),
    TSInterfaceDeclaration: named("interface"),
    TSTypeAliasDeclaration: named("typeAlias"),
    TSTypeParameterDeclaration: ({ params }) => params.forEach((node) => declare("typeParameter", node.name, node)),

    // The name of any other import is the choice of the module that exports it.
    ImportDefaultSpecifier: (node) => declare("import", node.local, node),
    ImportNamespaceSpecifier: (node) => declare("import", node.local, node),
    ImportSpecifier: (node) =>
      declare("import", moduleExportName(node.imported) === "default" ? node.local : null, node),
  };
}

function accessOf({ kind, node, owner }: Name): string | undefined {
  if (node.type === "PrivateIdentifier") return "#private";
  const isMember = "key" in owner || kind === "parameterProperty";
  return ("accessibility" in owner && owner.accessibility) || (isMember ? "public" : undefined);
}

function isOffered(place: Place, variable: Variable): boolean {
  return (
    isExported(place, variable) ||
    variable.references.some(({ identifier }) => identifier.parent.type.startsWith("Export"))
  );
}

const ofVariable =
  (test: (variable: Variable, place: Place) => boolean) =>
  ({ node, owner }: Name, place: Place): boolean => {
    const variable = "key" in owner ? undefined : variableDeclaredBy(place.sourceCode, node);
    return !!variable && test(variable, place);
  };

export const MODIFIER_TESTS: Record<Modifier, (name: Name, place: Place) => boolean> = {
  public: (name) => accessOf(name) === "public",
  protected: (name) => accessOf(name) === "protected",
  private: (name) => accessOf(name) === "private",
  "#private": (name) => accessOf(name) === "#private",
  const: ({ owner }) => owner.type === "VariableDeclarator" && owner.parent.kind === "const",
  readonly: ({ owner }) => "readonly" in owner && !!owner.readonly,
  static: ({ owner }) => "static" in owner && !!owner.static,
  override: ({ owner }) => "override" in owner && !!owner.override,
  abstract: ({ owner }) => owner.type.startsWith("TSAbstract") || ("abstract" in owner && !!owner.abstract),
  async({ owner }) {
    const value =
      owner.type === "VariableDeclarator" ? owner.init : "key" in owner && "value" in owner ? owner.value : owner;
    return !!value && "async" in value && value.async;
  },
  destructured({ node: { parent }, owner }) {
    const property = parent?.type === "AssignmentPattern" ? parent.parent : parent;
    return property !== owner && property?.type === "Property" && property.shorthand;
  },
  requiresQuotes: ({ node, text }) => node.type === "Literal" && !isIdentifierName(text),
  default: ({ kind, owner }) => kind === "import" && owner.type !== "ImportNamespaceSpecifier",
  namespace: ({ owner }) => owner.type === "ImportNamespaceSpecifier",
  global: ofVariable(({ scope }) => scope.block.type === "Program"),
  exported: ofVariable((variable, place) => isOffered(place, variable)),
  unused: ofVariable((variable, place) => {
    // No code could use the parameter of a signature that has no body.
    const isOnlyDescribed = variable.defs.some((each) => each.type === "Parameter" && isInSignature(each));
    return !isUsed(variable) && !isOffered(place, variable) && !isOnlyDescribed;
  }),
};
