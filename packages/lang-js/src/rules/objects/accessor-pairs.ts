import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isPropertyDescriptor } from "../../helpers/syntax/property-descriptors.js";
import { headRangeOf, isAccessor, keyOf } from "./accessors.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a getter for each setter, and optionally a setter for each getter",
      why: "A property that has only a setter always reads as `undefined`.",
      bad: ["const box = { set size(value) { resize(value); } };"],
      good: ["const box = { get size() { return measure(); }, set size(value) { resize(value); } };"],
    },
    schema: z.tuple([
      z.strictObject({
        getWithoutSet: z.boolean().check(z.describe("Whether to report a getter that has no setter.")),
        setWithoutGet: z.boolean().check(z.describe("Whether to report a setter that has no getter.")),
        enforceForClassMembers: z.boolean().check(z.describe("Whether to check classes as well as objects.")),
        enforceForTSTypes: z.boolean().check(z.describe("Whether to also check interfaces and object types.")),
      }),
    ]),
    defaultOptions: [
      { getWithoutSet: false, setWithoutGet: true, enforceForClassMembers: true, enforceForTSTypes: false },
    ],
    messages: { unpaired: "This property has a {{kind}}ter but no {{missing}}ter." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ getWithoutSet, setWithoutGet, enforceForClassMembers, enforceForTSTypes }] = context.options;
    const needsPartner = (kind: string): boolean => (kind === "get" ? getWithoutSet : kind === "set" && setWithoutGet);
    const report = (range: Range, kind: string): void =>
      context.report({ range, messageId: "unpaired", data: { kind, missing: partnerOf(kind) } });

    function checkMembers(members: readonly AST.Node[]): void {
      const accessors = members.filter(isAccessor);
      if (accessors.length === 0) return;
      const defined = new Set(accessors.map((accessor) => accessor.kind + keyOf(sourceCode, accessor)));
      for (const accessor of accessors) {
        const { kind } = accessor;
        if (!needsPartner(kind) || defined.has(partnerOf(kind) + keyOf(sourceCode, accessor))) continue;
        report(headRangeOf(sourceCode, accessor), kind);
      }
    }

    function checkDescriptor(node: AST.ObjectExpression): void {
      const has = (name: string): boolean =>
        node.properties.some(
          (member) => member.type === "Property" && member.kind === "init" && staticPropertyName(member) === name,
        );
      for (const kind of ["get", "set"]) {
        if (needsPartner(kind) && has(kind) && !has(partnerOf(kind)) && isPropertyDescriptor(sourceCode, node))
          report(node.range, kind);
      }
    }

    return {
      ObjectExpression(node) {
        checkMembers(node.properties);
        checkDescriptor(node);
      },
      ClassBody({ body }) {
        if (enforceForClassMembers) checkMembers(body);
      },
      TSInterfaceBody({ body }) {
        if (enforceForTSTypes) checkMembers(body);
      },
      TSTypeLiteral({ members }) {
        if (enforceForTSTypes) checkMembers(members);
      },
    };
  },
});

function partnerOf(kind: string): string {
  return kind === "get" ? "set" : "get";
}
