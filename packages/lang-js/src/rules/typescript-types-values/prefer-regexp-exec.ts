import type { Node } from "../../ast/index.js";
import { argumentText, type Code } from "../../helpers/fixes/code.js";
import { rewriting } from "../../helpers/fixes/rewrites.js";
import { parsePattern } from "../../helpers/regex/regex-syntax.js";
import { globalCalls } from "../../helpers/scopes/globals.js";
import { isStringLiteral } from "../../helpers/syntax/literals.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { staticStringOf, staticValueOf } from "../../helpers/values/static-value.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { isSurelyString, regexAt } from "./searches.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `exec` in place of `match` for a regular expression without the `g` flag",
      why: "Both give the same result there. What `match` returns depends on the flags, so `exec` is easier to read.",
      bad: ["declare const line: string;\nconst version = line.match(/v(\\d+)/);"],
      good: ["declare const line: string;\nconst version = /v(\\d+)/.exec(line);\nconst words = line.match(/\\w+/g);"],
    },
    fixable: "code",
    messages: { match: "This regular expression has no `g` flag. Use its `exec` method." },
  },
  create(context, types) {
    const { sourceCode } = context;

    /** The flags of a regular expression. A call of `RegExp` shows them even if its pattern is a computed string. */
    function flagsOf(node: Node): string | undefined {
      const regex = regexAt(sourceCode, node);
      if (regex) return regex.flags;
      const [pattern, flags] = globalCalls(sourceCode, "RegExp").find((call) => call === node)?.arguments ?? [];
      if (!pattern || !isSurelyString(types, pattern)) return undefined;
      return flags ? staticStringOf(sourceCode, flags) : "";
    }

    /** The code of the regular expression that `match` makes of its argument, if that surely is not global. */
    function singleMatcherOf(node: Node): string | undefined {
      const flags = flagsOf(node);
      if (flags !== undefined) return flags.includes("g") ? undefined : sourceCode.getText(node);
      const pattern = staticValueOf(sourceCode, node)?.value;
      if (typeof pattern !== "string" || parsePattern(pattern, "") instanceof SyntaxError) return undefined;
      return isStringLiteral(node) ? String(new RegExp(pattern)) : `RegExp(${argumentText(sourceCode, node)})`;
    }

    return {
      CallExpression(node) {
        const method = methodCallOf(sourceCode, node);
        const callee = skipChain(node.callee);
        const [argument, surplus] = node.arguments;
        if (method?.name !== "match" || callee.type !== "MemberExpression" || !argument || surplus) return;
        const matcher = singleMatcherOf(argument);
        if (!matcher || !isSurelyString(types, method.object)) return;
        const code: Code = { text: `${matcher}.exec(${argumentText(sourceCode, method.object)})`, form: "Call" };
        const losesComments = hasCommentsOutside(sourceCode, node, method.object, argument);
        const fix = losesComments ? null : rewriting(sourceCode, [{ node, code }]);
        context.report({ node: callee.property, messageId: "match", fix });
      },
    };
  },
});
