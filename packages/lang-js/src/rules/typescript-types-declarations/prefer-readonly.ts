import * as z from "zod/mini";
import type { ClassBody, MemberExpression, Node, PropertyDefinition, TSParameterProperty } from "../../ast/index.js";
import { insertion } from "../../helpers/fixes/edits.js";
import { enclosingFunction } from "../../helpers/functions/functions.js";
import { thisOwnerOf } from "../../helpers/functions/this-binding.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { isChanged } from "../../helpers/syntax/assignments.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isEqualityOperator } from "../../helpers/syntax/operators.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { contains } from "../../helpers/text/ranges.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import {
  constructorOf,
  memberName,
  parameterName,
  parameterPropertiesOf,
  startAfterDecorators,
} from "../../helpers/typescript/members.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { keyNamesOf, propertiesNamed } from "../../types/questions/accesses.js";
import { type Alternative, alternativesOf, isAbsent } from "../../types/questions/alternatives.js";
import { enumOf } from "../typescript-types-conditions/enum-members.js";

type Field = PropertyDefinition | TSParameterProperty;

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `readonly` on a private field that only the constructor assigns to",
      why: "A reader then knows that the field keeps its value, and the compiler keeps it that way.",
      bad: [
        "class Cart { private items: string[] = []; }",
        "class Cart { #limit = 10; constructor(limit: number) { this.#limit = limit; } }",
      ],
      good: [
        "class Cart { private readonly items: string[] = []; }",
        "class Cart { #total = 0; add(price: number) { this.#total += price; } }",
      ],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        onlyInlineLambdas: z
          .boolean()
          .check(z.describe("Whether to check only the fields whose value is an arrow function.")),
      }),
    ]),
    defaultOptions: [{ onlyInlineLambdas: false }],
    messages: { unchanged: "`{{name}}` never changes after the constructor. Mark it `readonly`." },
  },
  create(context, types) {
    if (!isTypeScript(context)) return {};
    const { sourceCode } = context;
    const [{ onlyInlineLambdas }] = context.options;
    let accesses: MemberExpression[] | undefined;

    const nameOf = (field: Field): string =>
      field.type === "PropertyDefinition" ? memberName(sourceCode, field) : (parameterName(field) ?? "");

    function namesAt(access: MemberExpression): string[] {
      const { property, computed } = access;
      if (property.type === "PrivateIdentifier") return [`#${property.name}`];
      return computed
        ? [...keyNamesOf(types, access), `[${sourceCode.getText(property)}]`]
        : [staticPropertyName(access)!];
    }

    /** Whether an access that has the field's name is one to this field, and not to a namesake. */
    function reaches(access: MemberExpression, field: Field, body: ClassBody): boolean {
      const name = nameOf(field);
      if (name.startsWith("#")) {
        const declares = (each: ClassBody): boolean =>
          contains(each, access) &&
          each.body.some((member) => "key" in member && memberName(sourceCode, member) === name);
        return sourceCode.getNodesOfType("ClassBody").findLast(declares) === body;
      }
      const object = unwrap(access.object);
      const member = object.type === "ThisExpression" ? memberAround(object) : undefined;
      if (member?.parent === body) return (!("static" in member) || member.static) === !!field.static;
      if (name.startsWith("[")) return true;
      return [object, access.object]
        .flatMap((each) => propertiesNamed(types, types.typeOf(each), [name]))
        .some(({ property }) =>
          property.declarations.some((handle) => handle.resolve() === types.compilerNodeOf(field)),
        );
    }

    /** `readonly size = 1` has the type `1`. This is that one value, for a field that can have others so far. */
    function frozenValueOf(field: Field): Alternative | undefined {
      const initializer = field.type === "PropertyDefinition" && !field.typeAnnotation && field.value;
      const soleValueOf = (node: Node): Alternative | undefined => {
        const [only, other] = alternativesOf(types, types.typeOf(node));
        return only?.unit && !other && !isAbsent(only) ? only : undefined;
      };
      return initializer && !soleValueOf(field) ? soleValueOf(initializer) : undefined;
    }

    /** The annotation that keeps the writes and comparisons of a field valid. Undefined if it cannot be written there. */
    function annotationFor(field: Field, uses: MemberExpression[]): string | undefined {
      const frozen = uses.length > 0 && frozenValueOf(field);
      if (!frozen) return "";
      if (!frozen.enumMember) return `: ${frozen.sort}`;
      const name = enumOf(types, frozen.enumMember)?.name;
      if (name && isDeclared(sourceCode, name, field)) return `: ${name}`;
      const writesItAgain = ({ parent }: Node): boolean =>
        parent?.type === "AssignmentExpression" && types.isAssignable(types.typeOf(parent), frozen.type);
      return uses.every(writesItAgain) ? "" : undefined;
    }

    function check(field: Field, body: ClassBody): void {
      const name = nameOf(field);
      accesses ??= sourceCode.getNodesOfType("MemberExpression").filter((each) => isChanged(each) || isCompared(each));
      const uses = accesses.filter((each) => namesAt(each).includes(name) && reaches(each, field, body));
      // These are the only writes that the compiler allows for a `readonly` field.
      const initializes = ({ object }: MemberExpression): boolean =>
        !field.static &&
        object.type === "ThisExpression" &&
        enclosingFunction(object) === thisOwnerOf(object) &&
        thisOwnerOf(object) === constructorOf(body);
      if (uses.some((each) => isChanged(each) && !initializes(each))) return;

      const key = field.type === "PropertyDefinition" ? field.key : field.parameter;
      let [start, end] = rangeWithParentheses(sourceCode, key);
      if ("computed" in field && field.computed)
        [start, end] = [previousTokenEnd(sourceCode, start) - 1, nextTokenStart(sourceCode, end) + 1];
      context.report({
        range: [startAfterDecorators(sourceCode, field), end],
        messageId: "unchanged",
        data: { name },
        fix() {
          const annotation = annotationFor(field, uses);
          if (annotation === undefined) return null;
          const offset = "optional" in field && field.optional ? nextTokenStart(sourceCode, end) + 1 : end;
          return [insertion(start, "readonly "), ...(annotation ? [insertion(offset, annotation)] : [])];
        },
      });
    }

    return {
      ClassBody(body) {
        for (const field of [
          ...body.body.filter((each) => each.type === "PropertyDefinition"),
          ...parameterPropertiesOf(body),
        ]) {
          const isPrivate =
            field.accessibility === "private" || ("key" in field && field.key.type === "PrivateIdentifier");
          if (
            isPrivate &&
            !field.readonly &&
            (!onlyInlineLambdas || valueOf(field)?.type === "ArrowFunctionExpression")
          )
            check(field, body);
        }
      },
    };
  },
});

function valueOf(field: Field): Node | null {
  if (field.type === "PropertyDefinition") return field.value;
  return field.parameter.type === "AssignmentPattern" ? field.parameter.right : null;
}

function memberAround(self: Node): Node | null {
  const owner = thisOwnerOf(self);
  return owner.type === "FunctionExpression" ? owner.parent : owner;
}

function isCompared({ parent }: Node): boolean {
  return (
    parent?.type === "SwitchStatement" || (parent?.type === "BinaryExpression" && isEqualityOperator(parent.operator))
  );
}
