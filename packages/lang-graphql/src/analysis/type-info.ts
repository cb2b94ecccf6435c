import { Kind, TypeInfo } from "graphql";
import type { ASTNode, DocumentNode, GraphQLArgument, GraphQLCompositeType, GraphQLDirective } from "graphql";
import type { GraphQLEnumValue, GraphQLField, GraphQLInputType, GraphQLOutputType, GraphQLSchema } from "graphql";
import { derive } from "../syntax/document.js";
import { walk } from "../syntax/walk.js";

/** What the schema says about a place in a document. Each part is missing where it does not apply or is unknown. */
export interface NodeTypeInfo {
  /** The type of the nearest field, fragment or operation. */
  type?: GraphQLOutputType;
  /** The type that the nearest selection set selects from. */
  parentType?: GraphQLCompositeType;
  field?: GraphQLField<unknown, unknown>;
  directive?: GraphQLDirective;
  argument?: GraphQLArgument;
  /** The type that a value here must have. */
  inputType?: GraphQLInputType;
  /** The type of the object or list around that value. */
  parentInputType?: GraphQLInputType;
  enumValue?: GraphQLEnumValue;
  /** The default of the argument or input field that the value is for. */
  defaultValue?: unknown;
}

const latestWalk = (): { schema?: GraphQLSchema; types?: Map<ASTNode, NodeTypeInfo> } => ({});

/** One walk finds the types of all nodes. It is kept, because many files may use the fragments of one document. */
export function typesIn(ast: DocumentNode, schema: GraphQLSchema): Map<ASTNode, NodeTypeInfo> {
  const cached = derive(ast, latestWalk);
  if (cached.types && cached.schema === schema) return cached.types;

  const types = new Map<ASTNode, NodeTypeInfo>();
  const typeInfo = new TypeInfo(schema);
  let latest: NodeTypeInfo = {};
  const enter = (node: ASTNode): void => {
    // A name has the types of the node that it names, which was the last one entered.
    if (node.kind === Kind.NAME) return void types.set(node, latest);
    typeInfo.enter(node);
    latest = {
      type: typeInfo.getType() ?? undefined,
      parentType: typeInfo.getParentType() ?? undefined,
      field: typeInfo.getFieldDef() ?? undefined,
      directive: typeInfo.getDirective() ?? undefined,
      argument: typeInfo.getArgument() ?? undefined,
      inputType: typeInfo.getInputType() ?? undefined,
      parentInputType: typeInfo.getParentInputType() ?? undefined,
      enumValue: typeInfo.getEnumValue() ?? undefined,
      defaultValue: typeInfo.getDefaultValue(),
    };
    types.set(node, latest);
  };
  walk(ast, enter, (node) => node.kind !== Kind.NAME && typeInfo.leave(node));
  cached.schema = schema;
  cached.types = types;
  return types;
}
