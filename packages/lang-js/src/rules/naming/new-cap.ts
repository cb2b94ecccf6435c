import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { globalNameOf } from "../../helpers/scopes/globals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";

/** The capitalized built-ins that are in common use without `new`. */
const PLAIN_FUNCTIONS: ReadonlySet<string | undefined> = new Set([
  ...["BigInt", "Boolean", "Number", "Object", "String", "Symbol"],
  ...["Array", "Date", "Date.UTC", "Error", "Function", "RegExp"],
]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a capital letter at the start of a constructor's name, and `new` when calling such a name",
      why: "The capital letter is the only sign that a function needs `new`.",
      bad: ["const cart = new basket();", "const cart = Basket();"],
      good: ["const cart = new Basket();", "const label = String(total);"],
    },
    schema: z.tuple([
      z.strictObject({
        newIsCap: z
          .boolean()
          .check(z.describe("Whether to report `new` with a name that starts with a lowercase letter.")),
        newIsCapExceptions: z.array(z.string()).check(z.describe("Lowercase names that may be called with `new`.")),
        newIsCapExceptionPattern: z
          .optional(patternOption())
          .check(
            z.describe(
              "A pattern for lowercase names that may be called with `new`. It is tested on the whole callee, such as `models.user`.",
            ),
          ),
        capIsNew: z
          .boolean()
          .check(
            z.describe(
              "Whether to report a call without `new` of a name that starts with a capital letter. Built-ins such as `String` are always allowed.",
            ),
          ),
        capIsNewExceptions: z
          .array(z.string())
          .check(z.describe("Capitalized names that may be called without `new`.")),
        capIsNewExceptionPattern: z
          .optional(patternOption())
          .check(
            z.describe(
              "A pattern for capitalized names that may be called without `new`. It is tested on the whole callee, such as `express.Router`.",
            ),
          ),
        properties: z.boolean().check(z.describe("Whether to also check properties, as in `new models.user()`.")),
      }),
    ]),
    defaultOptions: [
      { newIsCap: true, newIsCapExceptions: [], capIsNew: true, capIsNewExceptions: [], properties: true },
    ],
    messages: {
      lowerCase: "`{{name}}` is called with `new`, so its name should start with a capital letter.",
      withoutNew: "`{{name}}` starts with a capital letter, so it should be called with `new`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const { newIsCapExceptions, newIsCapExceptionPattern, capIsNewExceptions, capIsNewExceptionPattern } = options;

    /** A listener for one half of the convention. A name breaks it if its first letter is not in the case that is due. */
    function requireCase(
      toDueCase: (letter: string) => string,
      messageId: "lowerCase" | "withoutNew",
      exceptions: string[],
      exceptionPattern: RegExp | undefined,
    ): (call: AST.CallExpression | AST.NewExpression) => void {
      return (call) => {
        const callee = skipChain(call.callee);
        const isMember = callee.type === "MemberExpression" && options.properties;
        const name = isMember ? staticPropertyName(callee) : callee.type === "Identifier" ? callee.name : undefined;
        const [letter] = name ?? "";
        if (!letter || letter === toDueCase(letter)) return;
        const text = sourceCode.getText(callee);
        const isExcepted = exceptions.some((entry) => entry === name || entry === text) || exceptionPattern?.test(text);
        if (isExcepted || PLAIN_FUNCTIONS.has(globalNameOf(sourceCode, callee))) return;
        context.report({ node: isMember ? callee.property : callee, messageId, data: { name } });
      };
    }

    const upper = requireCase(
      (letter) => letter.toUpperCase(),
      "lowerCase",
      newIsCapExceptions,
      newIsCapExceptionPattern,
    );
    const lower = requireCase(
      (letter) => letter.toLowerCase(),
      "withoutNew",
      capIsNewExceptions,
      capIsNewExceptionPattern,
    );
    return { ...(options.newIsCap && { NewExpression: upper }), ...(options.capIsNew && { CallExpression: lower }) };
  },
});
