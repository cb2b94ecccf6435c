/** The ways in which code hands a function to other code, by the option that names each. */
import type { Range } from "@polyglint/core";
import type {
  CallExpression,
  ClassNode,
  NewExpression,
  Node,
  NodeMap,
  NodeType,
  TSInterfaceDeclaration,
} from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { functionHeadRange, isFunction } from "../../../helpers/functions/functions.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { propertyTypeOf } from "../../../types/questions/members.js";
import { methodCallOf } from "../../../types/questions/method-calls.js";
import { canBeThenable } from "../../../types/questions/promises.js";
import type { Types } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";
import { acceptedAsArgument, acceptedAsMethod, supertypesOf } from "./void-slots.js";

/** Code that will call a function, and the types that it accepts for it. */
interface Taker {
  accepted: (Type | undefined)[];
  supertype?: Type;
}

export interface Way {
  /** It needs only the syntax. */
  values: (sourceCode: SourceCode) => Node[];
  /** It costs requests, so ask only about a value that gives a promise. */
  takers: (types: Types, value: Node, sourceCode: SourceCode) => Taker[];
  /** The code that a report shows, if that is not the value. */
  shown?: (sourceCode: SourceCode, value: Node) => Range;
}

/** Collects some children of all nodes of some kinds. */
function within<Kind extends NodeType>(
  kinds: readonly Kind[],
  pick: (node: Kind extends keyof NodeMap ? NodeMap[Kind] : Node) => Node | readonly Node[] | null | false,
): Way["values"] {
  return (sourceCode) => kinds.flatMap((kind) => sourceCode.getNodesOfType(kind).flatMap((node) => pick(node) || []));
}

const byContext: Way["takers"] = (types, value) => [{ accepted: [types.contextualTypeOf(value)] }];

const HANDOVERS = {
  arguments: {
    values: within(["CallExpression", "NewExpression"], (call) => call.arguments),
    takers(types, value, sourceCode) {
      const { parent: call } = value;
      if (call?.type !== "CallExpression" && call?.type !== "NewExpression") return [];
      const index = call.arguments.findIndex((each) => each === value);
      return waitsDespiteVoid(sourceCode, types, call) ? [] : [{ accepted: acceptedAsArgument(types, call, index) }];
    },
  },
  attributes: {
    values: within(["JSXAttribute"], ({ value }) => value?.type === "JSXExpressionContainer" && value.expression),
    takers: byContext,
    shown: (_, value) => (value.parent ?? value).range,
  },
  inheritedMethods: {
    values: within(
      ["ClassBody", "TSInterfaceBody"],
      ({ body, parent }) => hasSupertype(parent) && body.filter(isInheritable),
    ),
    takers(types, member) {
      const [owner, name] = [member.parent?.parent, staticPropertyName(member)];
      if (!hasSupertype(owner) || name === undefined) return [];
      return supertypesOf(types, owner).map((supertype) => ({
        supertype,
        accepted: [propertyTypeOf(types, supertype, name)],
      }));
    },
  },
  properties: {
    values: within(
      ["Property"],
      ({ parent, kind, value }) => parent.type === "ObjectExpression" && kind === "init" && value,
    ),
    takers: (types, value, sourceCode) =>
      value.parent?.type === "Property" && value.parent.method
        ? [{ accepted: acceptedAsMethod(types, value.parent) }]
        : byContext(types, value, sourceCode),
    // Of a function that is written in place, the part that says what it returns.
    shown: (sourceCode, value) =>
      isFunction(value)
        ? (value.returnType?.typeAnnotation.range ?? functionHeadRange(sourceCode, value))
        : value.range,
  },
  returns: {
    values: within(["ReturnStatement"], ({ argument }) => argument),
    takers: byContext,
  },
  variables: {
    values: within(["AssignmentExpression", "VariableDeclarator"], (node) =>
      node.type === "AssignmentExpression" ? node.right : !!node.id.typeAnnotation && node.init,
    ),
    takers(types, { parent }) {
      const target =
        parent?.type === "AssignmentExpression" ? parent.left : parent?.type === "VariableDeclarator" && parent.id;
      return target ? [{ accepted: [types.typeOf(target)] }] : [];
    },
  },
} satisfies Record<string, Way>;

/** The ways that the options turn on. */
export function handoversFor(isOn: (option: keyof typeof HANDOVERS) => boolean): Way[] {
  return (Object.keys(HANDOVERS) as (keyof typeof HANDOVERS)[]).filter(isOn).map((option) => HANDOVERS[option]);
}

/** The type of the callback of `finally` says `void`, but a promise does wait for it. */
function waitsDespiteVoid(sourceCode: SourceCode, types: Types, call: CallExpression | NewExpression): boolean {
  const method = methodCallOf(sourceCode, call);
  return method?.name === "finally" && canBeThenable(types, types.typeOf(method.object));
}

function hasSupertype(node: Node | null | undefined): node is ClassNode | TSInterfaceDeclaration {
  if (node?.type === "TSInterfaceDeclaration") return !!node.extends?.length;
  return (
    (node?.type === "ClassDeclaration" || node?.type === "ClassExpression") &&
    !!(node.superClass ?? node.implements?.length)
  );
}

/** Whether code that knows only a supertype can reach a member. */
function isInheritable(member: Node): boolean {
  const name = staticPropertyName(member);
  return name !== undefined && name !== "constructor" && !("static" in member && member.static);
}
