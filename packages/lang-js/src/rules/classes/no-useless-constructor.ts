import type { Fix, Fixer, Range } from "@polyglint/core";
import type { MethodDefinition, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { parametersStart } from "../../helpers/functions/functions.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { isSuperCall } from "./derived-constructors.js";
import { fieldKeptApartBy } from "./member-removal.js";

/** In an outline, any code that a default constructor does not have. */
const OTHER = "?";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a constructor that does what the default one does",
      why: "A class without a constructor gets a default one, which is empty or passes its arguments to `super`.",
      bad: ["class Cat extends Animal { constructor(...args) { super(...args); } }"],
      good: ['class Cat extends Animal { constructor() { super("cat"); } }'],
    },
    hasSuggestions: true,
    messages: {
      needless: "The class works the same without this constructor.",
      remove: "Delete it, so that the class gets the default constructor.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      MethodDefinition(node) {
        const { kind, value } = node;
        if (kind !== "constructor" || !value.body) return;
        if (!defaultBodiesFor(node).includes(outline(value.body.body)) || hasMeaningInTypeScript(node)) return;
        const fix = (fixer: Fixer): Fix => fixer.replaceText(node, fieldKeptApartBy(sourceCode, node) ? ";" : "");
        const range: Range = [node.range[0], previousTokenEnd(sourceCode, parametersStart(sourceCode, value))];
        context.report({ range, messageId: "needless", suggest: [{ messageId: "remove", fix }] });
      },
    };
  },
});

/** The outlines of the bodies with which a constructor does what the default one does. */
function defaultBodiesFor({ value, parent }: MethodDefinition): string[] {
  if (!parent.parent.superClass) return [""];
  const parameters = outline(value.params);
  return parameters.includes(OTHER) ? [] : [`super(${parameters})`, "super(...arguments)"];
}

/** Code in a normal form that keeps only names, `...` and `super()`: `super(a,...b)`. */
function outline(nodes: readonly Node[]): string {
  const parts = nodes.map((node) => {
    if (node.type === "Identifier") return node.name;
    if (node.type === "RestElement" || node.type === "SpreadElement") return `...${outline([node.argument])}`;
    const call = node.type === "ExpressionStatement" && node.expression;
    return call && isSuperCall(call) ? `super(${outline(call.arguments)})` : OTHER;
  });
  return parts.join();
}

/** A constructor can declare fields, carry decorators, and change who may create an instance. */
function hasMeaningInTypeScript({ accessibility, value, parent }: MethodDefinition): boolean {
  // Only in a base class is the default constructor sure to be public.
  const redundant = parent.parent.superClass ? undefined : "public";
  if (accessibility && accessibility !== redundant) return true;
  return value.params.some((parameter) => parameter.type === "TSParameterProperty" || parameter.decorators?.length);
}
