import * as z from "zod/mini";
import type { Identifier, Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { mentions } from "../../helpers/scopes/globals.js";
import { definitionAt, variableDeclaredBy } from "../../helpers/scopes/variables.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import type { Variable } from "../../scope/types.js";

const NAMES = ["undefined", "NaN", "Infinity", "globalThis", "arguments", "eval"];
const RESTRICTED = new Set(NAMES);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow declaring `undefined`, `NaN`, `Infinity`, `globalThis`, `arguments` or `eval`",
      why: "Readers expect these names to have their built-in meaning.",
      bad: ["function parse(NaN) {}"],
      good: [
        "function parse(fallback) {}",
        { code: "const globalThis = window;", options: [{ reportGlobalThis: false }] },
      ],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        reportGlobalThis: z.boolean().check(z.describe("Whether `globalThis` is one of the names to report.")),
      }),
    ]),
    defaultOptions: [{ reportGlobalThis: true }],
    messages: { shadows: "This declaration shadows the built-in `{{name}}`. Choose another name." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ reportGlobalThis }] = context.options;
    if (!NAMES.some((name) => mentions(sourceCode, name))) return {};
    // A parser may use one node as both the key and the value of `{ NaN }`, which is then visited twice.
    let last: Identifier | undefined;
    return {
      Identifier(node) {
        const { name } = node;
        if (!RESTRICTED.has(name) || (name === "globalThis" && !reportGlobalThis) || node === last) return;
        last = node;
        if (givesNewMeaning(sourceCode, node)) context.report({ node, messageId: "shadows", data: { name } });
      },
    };
  },
});

/** Whether a name is declared here, and can then have another value than the built-in has. */
function givesNewMeaning(sourceCode: SourceCode, name: Identifier): boolean {
  // The role rules out a plain `a === undefined`, which spares most files the scope analysis.
  const role = roleOf(name);
  const declarer = role === "declared" || role === "written" ? definitionAt(sourceCode, name)?.node : undefined;
  if (!declarer || declarer.type.startsWith("TS")) return false;
  // A variable starts out as `undefined`, so `var undefined;` means the same until something gives it a value.
  return name.name !== "undefined" || mentionsGivingValue(variableDeclaredBy(sourceCode, name)!).length > 0;
}

function mentionsGivingValue({ identifiers, references }: Variable): Node[] {
  return [
    ...identifiers.filter(({ parent }) => parent.type !== "VariableDeclarator"),
    ...references.filter((reference) => reference.isWrite()).map(({ identifier }) => identifier),
  ];
}
