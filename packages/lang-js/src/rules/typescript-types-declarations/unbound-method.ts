import * as z from "zod/mini";
import type { MemberExpression, Node, ObjectPattern } from "../../ast/index.js";
import { isEqualityOperator } from "../../helpers/syntax/operators.js";
import { outermostCarrier, type Role, roleOf } from "../../helpers/syntax/roles.js";
import { outermostWrapper } from "../../helpers/syntax/wrappers.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import {
  destructuredTypeOf,
  isInBodilessSignature,
  keyNamesOf,
  propertiesNamed,
} from "../../types/questions/accesses.js";
import { isVoid } from "../../types/questions/parts.js";
import { callSignaturesOf } from "../../types/questions/signatures.js";
import { isBuiltInSymbol } from "../../types/questions/symbols.js";
import type { Types } from "../../types/types.js";
import { is, SymbolFlags, SyntaxKind, type Type, type TypeSymbol } from "../../types/typescript.js";
import { hasModifier } from "./modifiers.js";

/** The built-in classes whose static methods build their result with `new this()`: `Promise`, and the typed arrays. */
const BUILDS_WITH_THIS = /^(?:Promise|\w+\dArray|\w+ClampedArray)Constructor$/;

/** A function in these roles is not handed to any code that could call it. */
const INERT_ROLES = new Set<Role>(["tested", "accessed", "written", "deleted"]);

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow taking a method from its object without binding it",
      why: "When the method is called later, its `this` is no longer the object.",
      bad: [
        "declare const seen: Set<string>;\n['a'].filter(seen.has);",
        "declare const seen: Set<string>;\nconst { clear } = seen;",
      ],
      good: [
        "declare const seen: Set<string>;\n['a'].filter((id) => seen.has(id));",
        "declare const text: { trim(this: void, value: string): string };\nconst { trim } = text;",
      ],
    },
    schema: z.tuple([
      z.strictObject({ ignoreStatic: z.boolean().check(z.describe("Whether static methods may be taken unbound.")) }),
    ]),
    defaultOptions: [{ ignoreStatic: false }],
    messages: {
      unbound:
        "The method `{{name}}` loses its `this` here. Bind it or wrap it in an arrow function. If it needs no `this`, declare it with `this: void`.",
    },
  },
  create(context, types) {
    const [{ ignoreStatic }] = context.options;

    function check(node: Node, objects: Type[], names: string[]): void {
      const method = objects
        .flatMap((object) => propertiesNamed(types, object, names))
        .find(
          ({ owner, property }) =>
            needsThis(types, property) &&
            !holdsPlainFunctions(types, owner) &&
            !(ignoreStatic && hasModifier(property, SyntaxKind.StaticKeyword)),
        );
      if (method) context.report({ node, messageId: "unbound", data: { name: method.property.name } });
    }

    return {
      MemberExpression(node) {
        const mayBeMethod = escapes(node) && (node.computed || callSignaturesOf(types, types.typeOf(node)).length > 0);
        const names = mayBeMethod ? keyNamesOf(types, node) : [];
        if (names.length > 0) check(node, [types.typeOf(node.object)], names);
      },
      ObjectPattern(node) {
        if (isInBodilessSignature(node)) return;
        const value = valueGivenTo(node);
        const objects = [destructuredTypeOf(types, node), value && types.typeOf(value)].filter((type) => !!type);
        for (const property of node.properties) {
          if (property.type === "Property") check(property.key, objects, keyNamesOf(types, property));
        }
      },
    };
  },
});

/** Whether the value of an access can reach a call that has another `this`. */
function escapes(access: MemberExpression): boolean {
  const value = outermostWrapper(access);
  const user = value.parent!;
  // A function is truthy, so it is never the result of `method && other`.
  if (
    roleOf(value) === "called" ||
    (user.type === "LogicalExpression" && user.operator === "&&" && user.left === value)
  )
    return false;
  const carrier = outermostCarrier(value);
  return !INERT_ROLES.has(roleOf(carrier)) && !isInspected(carrier) && !staysOnThis(access, user);
}

function isInspected({ parent }: Node): boolean {
  if (parent?.type === "BinaryExpression")
    return isEqualityOperator(parent.operator) || parent.operator === "instanceof";
  return (
    parent?.type === "UnaryExpression" || parent?.type === "UpdateExpression" || parent?.type === "SwitchStatement"
  );
}

/** `this.alias = super.method` keeps the method on the same object. */
function staysOnThis({ object }: MemberExpression, user: Node): boolean {
  const target = user.type === "AssignmentExpression" ? user.left : undefined;
  return object.type === "Super" && target?.type === "MemberExpression" && target.object.type === "ThisExpression";
}

/** A default value, or the initializer behind a type annotation, can have methods that the pattern's type hides. */
function valueGivenTo({ parent, typeAnnotation }: ObjectPattern): Node | null {
  if (parent.type === "AssignmentPattern") return parent.right;
  return parent.type === "VariableDeclarator" && typeAnnotation ? parent.init : null;
}

const needsThis = memoized((types: Types, property: TypeSymbol): boolean => {
  if (!isMethod(property)) return false;
  const self = callSignaturesOf(types, types.typeOfSymbol(property))[0]?.getThisParameter();
  return !self || !isVoid(types.typeOfSymbol(self));
});

/** A method, or a property whose value is written with `function`. */
function isMethod({ valueDeclaration: handle }: TypeSymbol): boolean {
  if (handle?.kind === SyntaxKind.MethodDeclaration || handle?.kind === SyntaxKind.MethodSignature) return true;
  const mayHaveValue =
    handle?.kind === SyntaxKind.PropertyDeclaration || handle?.kind === SyntaxKind.PropertyAssignment;
  const node = mayHaveValue && !handle.path.endsWith(".d.ts") ? handle.resolve() : undefined;
  const value = node && (is.isPropertyDeclaration(node) || is.isPropertyAssignment(node)) && node.initializer;
  return !!value && is.isFunctionExpression(value);
}

/** A built-in object of which there is only one, such as `Math` or the class `Date`, needs no `this` to know itself. */
function holdsPlainFunctions(types: Types, owner: Type): boolean {
  const symbol = owner.getSymbol();
  if (!symbol) return false;
  const { name, flags, declarations } = symbol;
  // Without the DOM, `console` is declared by the types of the runtime.
  if (name === "Console" && declarations.some(({ path }) => path.includes("/node_modules/"))) return true;
  if (!isBuiltInSymbol(types, symbol)) return false;
  if (flags & SymbolFlags.Variable) return types.typeOfSymbol(symbol) === owner;
  return name === "Console" || (name.endsWith("Constructor") && !BUILDS_WITH_THIS.test(name));
}
