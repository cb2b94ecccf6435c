import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { describeFunction, functionHeadRange, isFunction } from "../../helpers/functions/functions.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { thisOwnerOf } from "../../helpers/functions/this-binding.js";

type Member = AST.MethodDefinition | AST.PropertyDefinition | AST.AccessorProperty;

/** What the options can tell members apart by. Each option exempts the members that match a part of such a profile. */
interface Profile {
  /** With the `#` of a private name. A computed key has none. */
  name: string | undefined;
  isField: boolean;
  isPublic: boolean;
  overrides: boolean;
  classImplements: boolean;
}

const IMPLEMENTERS = { all: { classImplements: true }, "public-fields": { classImplements: true, isPublic: true } };

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require instance methods to use `this`",
      why: "A method that does not use its instance can be static or a plain function. Callers then need no instance.",
      bad: ["class Cart { format(price) { return `$${price}`; } }"],
      good: [
        "class Cart { format() { return `$${this.price}`; } }",
        "class Cart { static format(price) { return `$${price}`; } }",
      ],
    },
    schema: z.tuple([
      z.strictObject({
        exceptMethods: z
          .array(z.string())
          .check(z.describe("The names of methods that need not use `this`. Write a private name with its `#`.")),
        enforceForClassFields: z
          .boolean()
          .check(
            z.describe("Whether to also check functions that are the value of a field, such as `onClick = () => {}`."),
          ),
        ignoreOverrideMethods: z.boolean().check(z.describe("Whether to skip members that are marked `override`.")),
        ignoreClassesWithImplements: z
          .optional(z.enum(["all", "public-fields"]))
          .check(
            z.describe(
              "What to skip in a class that has an `implements` clause: `all` skips every member, and `public-fields` skips the public ones.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ exceptMethods: [], enforceForClassFields: true, ignoreOverrideMethods: false }],
    messages: { unused: "The {{name}} does not use `this`. Make it static, or move it out of the class." },
  },
  create(context) {
    const [{ exceptMethods, enforceForClassFields, ignoreOverrideMethods, ignoreClassesWithImplements }] =
      context.options;
    const exemptions: Partial<Profile>[] = exceptMethods.map((name) => ({ name }));
    if (!enforceForClassFields) exemptions.push({ isField: true });
    if (ignoreOverrideMethods) exemptions.push({ overrides: true });
    if (ignoreClassesWithImplements) exemptions.push(IMPLEMENTERS[ignoreClassesWithImplements]);
    const users = new Set<AST.Node>();

    function noteUse(node: AST.Node): void {
      const owner = thisOwnerOf(node);
      users.add(owner.type === "PropertyDefinition" || owner.type === "AccessorProperty" ? owner.value! : owner);
    }

    function check(member: Member): void {
      const { value } = member;
      if (member.static || !isFunction(value) || users.has(value)) return;
      if (member.type === "MethodDefinition" && member.kind === "constructor") return;
      const profile = profileOf(member);
      if (exemptions.some((exemption) => matches(profile, exemption))) return;
      context.report({
        range: functionHeadRange(context.sourceCode, value),
        messageId: "unused",
        data: { name: describeFunction(value) },
      });
    }

    return {
      ThisExpression: noteUse,
      Super: noteUse,
      'JSXIdentifier[name="this"]': noteUse,
      "MethodDefinition:exit": check,
      "PropertyDefinition:exit": check,
      "AccessorProperty:exit": check,
    };
  },
});

function profileOf(member: Member): Profile {
  const { type, key, computed, accessibility, override, parent } = member;
  const privateName = key.type === "PrivateIdentifier" ? `#${key.name}` : undefined;
  return {
    name: computed ? undefined : (privateName ?? staticPropertyName(member)),
    isField: type !== "MethodDefinition",
    isPublic: !privateName && (accessibility ?? "public") === "public",
    overrides: override === true,
    classImplements: Boolean(parent.parent.implements?.length),
  };
}

function matches(profile: Profile, part: Partial<Profile>): boolean {
  return Object.entries(part).every(([trait, value]) => profile[trait as keyof Profile] === value);
}
