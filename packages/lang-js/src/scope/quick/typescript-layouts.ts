import type * as AST from "../../ast/index.js";
import { visitorKeys } from "../../parse/visitor-keys.js";
import { exportedName, FIELD, FUNCTION, JAVASCRIPT_LAYOUTS, METHOD } from "./javascript-layouts.js";
import { NAMESPACE, type QuickScope, TYPE, VALUE } from "./model.js";
import { at, computedKey, inOrder, names, nothing, parts, within, withinIf } from "./steps.js";
import { annotation, declare } from "./targets.js";
import { type Layouts, type Step, UNSUPPORTED } from "./walker.js";

/** Reads the `a` of `a.b.c`. */
function rootName(meaning: number): Step<AST.Node> {
  return (walker, path) => {
    let root = path;
    while (root.type === "TSQualifiedName" || root.type === "MemberExpression")
      root = "left" in root ? root.left : root.object;
    if (root.type === "Identifier") walker.read(root, meaning === TYPE && root !== path ? NAMESPACE : meaning);
    else if (root.type === "TSImportType" || root.type === "ThisExpression") walker.visit(root);
    else throw UNSUPPORTED;
  };
}

const SIGNATURE = within<AST.Node & AST.Signature>(
  "functionType",
  parts("typeParameters"),
  at("params", declare("Parameter"), annotation),
  parts("returnType"),
);

const HERITAGE = inOrder<AST.TSInterfaceHeritage | AST.TSClassImplements>(
  at("expression", rootName(TYPE)),
  parts("typeArguments"),
);

const namespaceName: Step<AST.TSModuleDeclaration> = (walker, node) => {
  if (node.id.type === "Identifier" && node.kind !== "global") walker.define("TSModuleName", node.id, node);
};

const memberName: Step<AST.TSEnumMember> = (walker, member) => {
  if (member.computed || member.id.type === "TemplateLiteral") throw UNSUPPORTED;
  walker.define("TSEnumMemberName", member.id, member);
};

/** The name belongs to the nearest conditional type, however deep in it `infer` stands. */
const inferredName: Step<AST.TSTypeParameter> = (walker, parameter) => {
  let home: QuickScope | null = walker.scope;
  while (home && home.type !== "conditionalType") home = home.upper;
  if (!home) throw UNSUPPORTED;
  walker.define("Type", parameter.name, parameter, null, home);
};

const keywords = Object.keys(visitorKeys).filter((type) => type.endsWith("Keyword"));

export const TYPESCRIPT_LAYOUTS: Layouts = {
  ...JAVASCRIPT_LAYOUTS,
  // Here the name in a closing tag is a reference too.
  JSXElement: parts("openingElement", "children", "closingElement"),
  JSXClosingElement: parts("name"),

  // Declarations
  TSDeclareFunction: inOrder(names("id", "FunctionName"), FUNCTION),
  TSAbstractMethodDefinition: METHOD,
  TSAbstractPropertyDefinition: FIELD,
  TSAbstractAccessorProperty: FIELD,
  TSTypeAliasDeclaration: inOrder(
    names("id", "Type"),
    withinIf((node) => node.typeParameters, "type", parts("typeParameters", "typeAnnotation")),
  ),
  TSInterfaceDeclaration: inOrder(
    names("id", "Type"),
    withinIf((node) => node.typeParameters, "type", parts("typeParameters", "extends", "body")),
  ),
  TSInterfaceBody: parts("body"),
  TSInterfaceHeritage: HERITAGE,
  TSClassImplements: HERITAGE,
  TSEnumDeclaration: inOrder(names("id", "TSEnumName"), within("tsEnum", parts("body"))),
  TSEnumBody: parts("members"),
  TSEnumMember: inOrder(memberName, parts("initializer")),
  TSModuleDeclaration: inOrder(namespaceName, within("tsModule", parts("body"))),
  TSModuleBlock: parts("body"),
  TSExportAssignment: at("expression", exportedName),
  TSNamespaceExportDeclaration: nothing,

  // Expressions
  TSAsExpression: parts("expression", "typeAnnotation"),
  TSSatisfiesExpression: parts("expression", "typeAnnotation"),
  TSTypeAssertion: parts("expression", "typeAnnotation"),
  TSNonNullExpression: parts("expression"),
  TSInstantiationExpression: parts("expression", "typeArguments"),

  // Types that declare names
  TSTypeParameterDeclaration: parts("params"),
  TSTypeParameter: inOrder(names("name", "Type"), parts("constraint", "default")),
  TSInferType: at("typeParameter", inferredName, parts("constraint")),
  TSConditionalType: inOrder(
    within("conditionalType", parts("checkType", "extendsType", "trueType")),
    parts("falseType"),
  ),
  TSMappedType: within("mappedType", names("key", "Type"), parts("constraint", "nameType", "typeAnnotation")),
  TSFunctionType: SIGNATURE,
  TSConstructorType: SIGNATURE,
  TSCallSignatureDeclaration: SIGNATURE,
  TSConstructSignatureDeclaration: SIGNATURE,
  TSMethodSignature: inOrder<AST.TSMethodSignature>(computedKey, SIGNATURE),

  // Types that use names
  TSTypeReference: inOrder(at("typeName", rootName(TYPE)), parts("typeArguments")),
  TSTypeQuery: inOrder(at("exprName", rootName(VALUE)), parts("typeArguments")),
  TSTypePredicate: parts("parameterName", "typeAnnotation"),
  TSPropertySignature: inOrder<AST.TSPropertySignature>(computedKey, parts("typeAnnotation")),

  // Other types
  TSTypeAnnotation: parts("typeAnnotation"),
  TSTypeOperator: parts("typeAnnotation"),
  TSOptionalType: parts("typeAnnotation"),
  TSRestType: parts("typeAnnotation"),
  TSTypeParameterInstantiation: parts("params"),
  TSImportType: parts("typeArguments"),
  TSUnionType: parts("types"),
  TSIntersectionType: parts("types"),
  TSTemplateLiteralType: parts("types"),
  TSArrayType: parts("elementType"),
  TSNamedTupleMember: parts("elementType"),
  TSTupleType: parts("elementTypes"),
  TSTypeLiteral: parts("members"),
  TSIndexedAccessType: parts("objectType", "indexType"),
  TSIndexSignature: inOrder(at("parameters", annotation), parts("typeAnnotation")),
  TSLiteralType: nothing,
  TSThisType: nothing,
  ...Object.fromEntries(keywords.map((type) => [type, nothing])),
};
