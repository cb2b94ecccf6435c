import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { insertion } from "../../helpers/fixes/edits.js";
import { memberName, parameterName, startAfterDecorators } from "../../helpers/typescript/members.js";
import { removeKeyword } from "./keywords.js";

type Member = Exclude<AST.ClassElement, AST.StaticBlock | AST.TSIndexSignature> | AST.TSParameterProperty;

const policy = z.enum(["explicit", "no-public", "off"]);
const policyFor = (members: string): z.ZodMiniOptional<typeof policy> =>
  z.optional(policy).check(z.describe(`The setting for ${members}.`));

const KINDS = { constructor: "constructors", method: "methods", get: "accessors", set: "accessors" } as const;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require or disallow `public` on the members of a class",
      why: "A member without a modifier is public, and a reader cannot tell whether that was meant.",
      bad: [
        "class Door { open() {} }",
        { code: "class Door { public open() {} }", options: [{ accessibility: "no-public" }] },
      ],
      good: ["class Door { public open() {} private lock() {} #code = 0; }"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        accessibility: policy.check(z.describe("`explicit` requires a modifier, and `no-public` disallows `public`.")),
        overrides: z
          .strictObject({
            accessors: policyFor("getters and setters"),
            constructors: policyFor("constructors"),
            methods: policyFor("methods"),
            parameterProperties: policyFor("fields that are declared in a constructor's parameters"),
            properties: policyFor("other fields"),
          })
          .check(z.describe("Settings that replace `accessibility` for one kind of member.")),
        ignoredMethodNames: z.array(z.string()).check(z.describe("The names of methods that are not checked.")),
      }),
    ]),
    defaultOptions: [{ accessibility: "explicit", overrides: {}, ignoredMethodNames: [] }],
    messages: {
      missing: "Mark `{{name}}` as `public`, `protected` or `private`.",
      redundant: "`{{name}}` is public without this modifier. Remove it.",
      add: "Add `{{modifier}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ accessibility, overrides, ignoredMethodNames }] = context.options;

    function check(member: Member): void {
      const isParameter = member.type === "TSParameterProperty";
      if (!isParameter && member.key.type === "PrivateIdentifier") return;
      const name = isParameter ? parameterName(member) : memberName(sourceCode, member);
      if ("kind" in member && ignoredMethodNames.includes(name!)) return;
      const kind = isParameter ? "parameterProperties" : "kind" in member ? KINDS[member.kind] : "properties";
      const wanted = overrides[kind] ?? accessibility;
      const start = startAfterDecorators(sourceCode, member);

      if (wanted === "explicit" && !member.accessibility) {
        const suggest = ["public", "protected", "private"].map((modifier) => ({
          messageId: "add" as const,
          data: { modifier },
          fix: () => insertion(start, `${modifier} `),
        }));
        const end = isParameter ? member.range[1] : member.key.range[1];
        context.report({ range: [start, end], messageId: "missing", data: { name }, suggest });
      }
      // A parameter needs some modifier to be a field.
      if (wanted === "no-public" && member.accessibility === "public" && (!isParameter || member.readonly)) {
        const node = sourceCode.getFirstToken({ range: [start, member.range[1]] }, ({ value }) => value === "public")!;
        const fix = (): Fix | null => (keepsApart(sourceCode, node) ? null : removeKeyword(sourceCode, node));
        context.report({ node, messageId: "redundant", data: { name }, fix });
      }
    }

    return {
      MethodDefinition: check,
      PropertyDefinition: check,
      AccessorProperty: check,
      TSAbstractMethodDefinition: check,
      TSAbstractPropertyDefinition: check,
      TSAbstractAccessorProperty: check,
      TSParameterProperty: check,
    };
  },
});

/** Whether a computed key or a `*` would carry on the field or the decorator before it, were the modifier gone. */
function keepsApart(sourceCode: SourceCode, modifier: object): boolean {
  const continues = /^(?:[[*]|in|instanceof)$/.test(sourceCode.getTokenAfter(modifier)!.value);
  return (
    continues && !/^[;{]$/.test(sourceCode.getTokenBefore(modifier)!.value) && !followsMethod(sourceCode, modifier)
  );
}

function followsMethod(sourceCode: SourceCode, modifier: object): boolean {
  const before = sourceCode.getNodeByRangeIndex(sourceCode.getTokenBefore(modifier)!.range[0]);
  return before?.type === "BlockStatement" && before.parent.parent?.type === "MethodDefinition";
}
