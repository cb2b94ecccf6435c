import type { Fix } from "@polyglint/core";
import type { Node, TSTypeParameterInstantiation } from "../../ast/index.js";
import { removeCode } from "../../helpers/fixes/edits.js";
import { offer } from "../../helpers/fixes/offer.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import { targetOf, typeArgumentsOf } from "../../types/questions/members.js";
import { callSignaturesOf, constructSignaturesOf } from "../../types/questions/signatures.js";
import { declarationsOf, resolveAlias } from "../../types/questions/symbols.js";
import type { Types } from "../../types/types.js";
import { is, type Signature, type Type, type TypeSymbol } from "../../types/typescript.js";

/** The default of each type parameter of a generic type or signature. */
type Defaults = readonly (Type | undefined)[];

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require leaving out a last type argument that the declaration supplies by itself",
      why: "The type means the same without it, and is shorter.",
      bad: [
        "type Page<Item = string> = Item[];\nlet names: Page<string>;",
        "declare function wrap<Item = string>(item: Item): Item[];\nwrap<string>('a');",
      ],
      good: ["type Page<Item = string> = Item[];\nlet names: Page;\nlet sizes: Page<number>;"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      isDefault: "The declaration already says `= {{type}}`, so you can leave this argument out.",
      remove: "Remove it. The compiler then infers the type from the arguments.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;

    function removeLast({ params, range }: TSTypeParameterInstantiation): Fix[] {
      const [before, last] = params.slice(-2).map((each) => rangeWithParentheses(sourceCode, each)[1]);
      return removeCode(sourceCode, last === undefined ? range : [before!, last]);
    }

    return {
      TSTypeParameterInstantiation(list) {
        const node = list.params.at(-1);
        if (!node) return;
        const index = list.params.length - 1;
        const agrees = (defaults: Defaults): boolean =>
          !!defaults[index] && isIdentical(types, types.typeOf(node), defaults[index]);
        const candidates = candidatesFor(types, list.parent).filter(({ length }) => length > index);
        if (!candidates.some(agrees)) return;
        if (!candidates.every(agrees)) {
          const used = list.parent.type.startsWith("Class") ? undefined : types.signatureOf(list.parent)?.getTarget();
          if (!used || !agrees(defaultsOfSignature(types, used))) return;
        }
        context.report({
          node,
          messageId: "isDefault",
          data: { type: sourceCode.getText(node) },
          ...offer(
            { messageId: "remove", fix: () => removeLast(list) },
            { isSafe: index > 0 || !hasArguments(list.parent) },
          ),
        });
      },
    };
  },
});

/** The lists of type parameters that the type arguments of a node can be for: one for each overload. */
function candidatesFor(types: Types, owner: Node): Defaults[] {
  const ofValue = (value: Node, ...kinds: (typeof callSignaturesOf)[]): Defaults[] =>
    kinds
      .flatMap((signaturesOf) => signaturesOf(types, types.typeOf(value)))
      .map((each) => defaultsOfSignature(types, each));
  const ofType = (name: Node): Defaults[] => {
    const symbol = types.symbolOf(name);
    return symbol ? [defaultsOfType(types, symbol)] : [];
  };
  switch (owner.type) {
    case "TSTypeReference":
      return ofType(owner.typeName);
    case "TSClassImplements":
    case "TSInterfaceHeritage":
      return ofType(owner.expression);
    case "CallExpression":
      return ofValue(owner.callee, callSignaturesOf);
    case "TaggedTemplateExpression":
      return ofValue(owner.tag, callSignaturesOf);
    case "NewExpression":
      return ofValue(owner.callee, constructSignaturesOf);
    case "ClassDeclaration":
    case "ClassExpression":
      return owner.superClass ? ofValue(owner.superClass, constructSignaturesOf) : [];
    case "JSXOpeningElement":
      return ofValue(owner.name, callSignaturesOf, constructSignaturesOf);
    default:
      return [];
  }
}

const defaultsOfSignature = memoized((types: Types, signature: Signature) =>
  defaultsOf(types, signature.getTypeParameters()),
);

const defaultsOfType = memoized((types: Types, symbol: TypeSymbol): Defaults => {
  const parameters = declarationsOf(resolveAlias(types, symbol))
    .filter((each) => is.isClassDeclaration(each) || is.isInterfaceDeclaration(each) || is.isTypeAliasDeclaration(each))
    .map(({ typeParameters }) => [...(typeParameters ?? [])])
    .find((list) => list.some(({ defaultType }) => defaultType));
  return parameters ? defaultsOf(types, types.checker.getTypeAtLocation(parameters)) : [];
});

/** A default that names another parameter, as in `<A, B = A>`, is no fixed type and is left out. */
function defaultsOf(types: Types, parameters: readonly Type[]): Defaults {
  return parameters.map((parameter) => {
    const type = parameter.isTypeParameter() ? parameter.getDefault() : undefined;
    const parts = type ? [type, ...typeArgumentsOf(types, type), ...type.getAliasTypeArguments()] : [];
    return parts.some((part) => parameters.includes(part)) ? undefined : type;
  });
}

/** The compiler makes a new `Map<K, V>` for each alias of it. Types that only look alike are not identical. */
function isIdentical(types: Types, a: Type, b: Type | undefined, depth = 0): boolean {
  if (!b || a.isErrorType() || depth > 4) return false;
  if (a === b) return true;
  const others = typeArgumentsOf(types, b);
  return (
    targetOf(a) === targetOf(b) &&
    typeArgumentsOf(types, a).every((each, i) => isIdentical(types, each, others[i], depth + 1))
  );
}

function hasArguments(call: Node): boolean {
  if (call.type === "TaggedTemplateExpression") return call.quasi.expressions.length > 0;
  if (call.type === "JSXOpeningElement") return call.attributes.length + call.parent.children.length > 0;
  return "arguments" in call && call.arguments.length > 0;
}
