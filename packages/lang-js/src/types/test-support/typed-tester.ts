import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import { defineTypedRule } from "../define-typed-rule.js";

/** All cases share one compiler. A case that needs other options has a `tsconfig.json` among its `files`. */
export const typedTester = new RuleTester({ language: js, filename: "file.ts" });

export const withOptions = (compilerOptions) => ({ "tsconfig.json": JSON.stringify({ compilerOptions }) });

/** What `ask(types, node)` gives for the argument of each `ask(…)` in a text. */
export function answersIn(code, ask, setting = {}) {
  const answers = [];
  const rule = defineTypedRule({
    meta: {},
    create: (_, types) => ({
      'CallExpression[callee.name="ask"]': (node) => void answers.push(ask(types, node.arguments[0])),
    }),
  });
  const { describe, it } = RuleTester;
  RuleTester.describe = RuleTester.it = (_, body) => body();
  try {
    typedTester.run("ask", rule, { valid: [{ code, ...setting }], invalid: [] });
  } finally {
    Object.assign(RuleTester, { describe, it });
  }
  return answers;
}

export const typeText = (types, node) => types.textOf(types.typeOf(node));
