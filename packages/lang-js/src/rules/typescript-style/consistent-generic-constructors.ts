import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { insertion, removal } from "../../helpers/fixes/edits.js";
import { rescuedComments } from "../../helpers/fixes/rescued-comments.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { type Initialization, initializationsOf } from "../../helpers/typescript/initializations.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import { TYPED_ARRAYS } from "../../helpers/values/built-in-classes.js";

/** One of the two places for type arguments. They move from a place that has them to one that is empty. */
interface Place {
  /** All that is written there. */
  content: AST.Node | null | undefined;
  /** The type arguments in it, if they mean the same in the other place. */
  typeArguments: AST.Node | null | undefined;
  fill: (typeArguments: string) => Fix;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one place for the type arguments of a new object: the `new` or the annotation",
      why: "Both give the same type, and code that keeps to one place is easier to scan.",
      bad: [
        "const ages: Map<string, number> = new Map();",
        { code: "const ages = new Map<string, number>();", options: ["type-annotation"] },
      ],
      good: ["const ages = new Map<string, number>();", "const ages: ReadonlyMap<string, number> = new Map();"],
    },
    fixable: "code",
    schema: z.tuple([z.enum(["constructor", "type-annotation"]).check(z.describe("Where the type arguments go."))]),
    defaultOptions: ["constructor"],
    messages: {
      constructor: "Write the type arguments after `new {{name}}`, and remove the type annotation.",
      "type-annotation": "Write the type arguments in a type annotation, not after `new {{name}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [place] = context.options;
    // Under `isolatedDeclarations`, the compiler needs the annotation of all that is exported.
    if (place === "constructor" && context.languageOptions.parserOptions.isolatedDeclarations === true) return {};

    function check(initialization: Initialization): void {
      const { node, value } = initialization;
      if (value.type !== "NewExpression" || value.callee.type !== "Identifier") return;
      if (node.parent?.type === "TSParameterProperty") return;
      const { name } = value.callee;
      const places = [annotationPlace(sourceCode, initialization, name), constructorPlace(sourceCode, value)] as const;
      const [{ content, typeArguments }, target] = place === "constructor" ? places : [places[1], places[0]];
      if (!content || !typeArguments || target.content) return;
      const fix = (): Fix[] => [
        removal(content.range),
        target.fill(rescuedComments(sourceCode, content, [typeArguments]) + sourceCode.getText(typeArguments)),
      ];
      context.report({ node, messageId: place, data: { name }, fix });
    }

    return { Program: () => initializationsOf(sourceCode).forEach(check) };
  },
});

function annotationPlace(sourceCode: SourceCode, { annotation, value }: Initialization, name: string): Place {
  const type = annotation?.typeAnnotation;
  const isSameClass = type?.type === "TSTypeReference" && referencedName(type) === name;
  // The type of a typed array is generic, but the constructor that takes a length is not.
  const isTypedArray = TYPED_ARRAYS.includes(name) && !isDeclared(sourceCode, name, value);
  return {
    content: annotation,
    typeArguments: isSameClass && !isTypedArray ? type.typeArguments : undefined,
    fill(text) {
      const equalsSign = previousTokenEnd(sourceCode, rangeWithParentheses(sourceCode, value)[0]) - 1;
      return insertion(previousTokenEnd(sourceCode, equalsSign), `: ${name}${text}`);
    },
  };
}

function constructorPlace(sourceCode: SourceCode, node: AST.NewExpression): Place {
  return {
    content: node.typeArguments,
    typeArguments: node.typeArguments,
    fill(text) {
      const hasArguments = argumentsStart(sourceCode, node) !== undefined;
      return insertion(rangeWithParentheses(sourceCode, node.callee)[1], hasArguments ? text : `${text}()`);
    },
  };
}
