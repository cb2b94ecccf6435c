import * as z from "zod/mini";
import { defineRule } from "../../../define-rule.js";
import { remember } from "../../../types/memo.js";
import { isArrayOrTuple } from "../../../types/questions/collections.js";
import { isBoolean, isEnum, isNullish, isNumber, isString, unionMembers } from "../../../types/questions/parts.js";
import { callSignaturesOf } from "../../../types/questions/signatures.js";
import { type Types, typesOf } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";
import { MODIFIER_TESTS, type Name, onName } from "./names.js";
import {
  type Convention,
  convention,
  conventionsByKind,
  DEFAULTS,
  KINDS_WITH_TYPES,
  type ValueType,
} from "./options.js";
import { unmetDemand } from "./spelling.js";

const TYPE_TESTS: Record<ValueType, (types: Types, member: Type) => boolean> = {
  boolean: (_, member) => isBoolean(member),
  string: (_, member) => isString(member) && !isEnum(member),
  number: (_, member) => isNumber(member) && !isEnum(member),
  function: (types, member) => callSignaturesOf(types, member).length > 0,
  array: isArrayOrTuple,
};

const tables = new WeakMap<readonly Convention[], ReturnType<typeof conventionsByKind>>();

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require names to follow the conventions that the options give for their kind",
      why: "When each kind of name has one form, a reader can tell what a name stands for. Without options, types are in `PascalCase` and other names in `camelCase`. Variables may also be in `UPPER_CASE`, and imports in `PascalCase`.",
      bad: [
        "const user_name = 'Ada';",
        "interface user { name: string }",
        {
          code: "const open = true;",
          options: [{ selector: "variable", types: ["boolean"], prefix: ["is"], format: ["PascalCase"] }],
        },
      ],
      good: ["const userName = 'Ada';\nconst MAX_USERS = 10;", "interface User { name: string }"],
    },
    reads: "files",
    requiresTypes: true,
    schema: z.array(convention),
    messages: { misnamed: "Rename `{{name}}`. In this project, such {{kind}} names must {{demand}}.{{note}}" },
  },
  create(context) {
    const conventions = context.options.length > 0 ? context.options : DEFAULTS;
    const table = remember(tables, conventions, () => conventionsByKind(conventions));

    function hasType({ node }: Name, wanted: readonly ValueType[]): boolean {
      const types = typesOf(context);
      if (!types) return false;
      const members = unionMembers(types.typeOf(node)).filter((member) => !isNullish(member));
      return members.length > 0 && wanted.some((each) => members.every((member) => TYPE_TESTS[each](types, member)));
    }

    function applies(name: Name, { filter, modifiers = [], types = [] }: Convention): boolean {
      const test = filter instanceof RegExp ? { regex: filter, match: true } : filter;
      return (
        (!test || test.regex.test(name.text) === test.match) &&
        modifiers.every((modifier) => MODIFIER_TESTS[modifier](name, context)) &&
        (types.length === 0 || !KINDS_WITH_TYPES.has(name.kind) || hasType(name, types))
      );
    }

    return onName((name) => {
      const entry = table.get(name.kind)?.find((each) => applies(name, each));
      const demand = entry && unmetDemand(name.text, MODIFIER_TESTS.requiresQuotes(name, context), entry);
      if (!demand) return;
      const kind = name.kind.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      const note = entry.failureMessage ? ` ${entry.failureMessage}` : "";
      context.report({ node: name.node, messageId: "misnamed", data: { kind, name: name.text, demand, note } });
    });
  },
});
