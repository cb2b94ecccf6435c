import {
  getNamedType,
  isDirective,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isUnionType,
  OperationTypeNode,
  Kind,
} from "graphql";
import type { ASTNode, GraphQLDirective, GraphQLNamedType, GraphQLSchema } from "graphql";
import { findNamed } from "../../syntax/nodes.js";
import { walk } from "../../syntax/walk.js";
import type { GraphQLType } from "graphql";

type Member = GraphQLNamedType | GraphQLDirective;

const OPERATION_LOCATIONS = new Set<string>([
  "QUERY",
  "MUTATION",
  "SUBSCRIPTION",
  "FIELD",
  "FRAGMENT_DEFINITION",
  "FRAGMENT_SPREAD",
  "INLINE_FRAGMENT",
  "VARIABLE_DEFINITION",
]);

const known = new WeakMap<GraphQLSchema, Set<Member>>();

/** The types and directives that an operation, or a federation gateway, can get to. */
export function reachableIn(schema: GraphQLSchema): Set<Member> {
  let reached = known.get(schema);
  if (!reached) known.set(schema, (reached = search(schema)));
  return reached;
}

function search(schema: GraphQLSchema): Set<Member> {
  const reached = new Set<Member>();
  const add = (member: Member | null | undefined): void => void (member && reached.add(member));
  const addDirective = (node: ASTNode): void => {
    if (node.kind === Kind.DIRECTIVE) add(schema.getDirective(node.name.value));
  };
  const addUsedBy = (nodes: readonly (ASTNode | null | undefined)[]): void => {
    for (const node of nodes) if (node) walk(node, addDirective);
  };

  for (const operation of Object.values(OperationTypeNode)) add(schema.getRootType(operation));
  for (const directive of schema.getDirectives()) {
    if (directive.locations.some((location) => OPERATION_LOCATIONS.has(location))) add(directive);
  }
  for (const type of Object.values(schema.getTypeMap())) {
    if ([type.astNode, ...type.extensionASTNodes].some((node) => findNamed(node?.directives, "key"))) add(type);
  }
  addUsedBy([schema.astNode, ...schema.extensionASTNodes]);

  for (const member of reached) {
    addUsedBy(isDirective(member) ? [member.astNode] : [member.astNode, ...member.extensionASTNodes]);
    for (const type of typesUsedBy(member, schema)) add(getNamedType(type));
  }
  return reached;
}

function typesUsedBy(member: Member, schema: GraphQLSchema): readonly GraphQLType[] {
  if (isDirective(member)) return member.args.map(({ type }) => type);
  if (isUnionType(member)) return member.getTypes();
  if (isInputObjectType(member)) return Object.values(member.getFields()).map(({ type }) => type);
  if (!isObjectType(member) && !isInterfaceType(member)) return [];
  const { objects = [], interfaces = [] } = isInterfaceType(member) ? schema.getImplementations(member) : {};
  const ofFields = Object.values(member.getFields()).flatMap((field) => [field, ...field.args].map(({ type }) => type));
  return [...member.getInterfaces(), ...objects, ...interfaces, ...ofFields];
}
