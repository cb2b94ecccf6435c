import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { findVariable } from "../../helpers/scopes/variables.js";
import { tokenKeyOf } from "../../helpers/text/same-tokens.js";
import { bindingOf, parameterName } from "../../helpers/typescript/members.js";
import { type Overload, overloadSets } from "../../helpers/typescript/overloads.js";

/** A parameter, reduced to what callers see of it. */
interface Slot {
  node: AST.Parameter;
  name: string | undefined;
  /** That of a rest parameter starts with `...`. */
  type: string;
  presence: "required" | "optional" | "rest";
  /** Only slots of one sort can be joined. A `generic` one takes a `T` or a `T[]`, where the class or type has the `T`. */
  sort: "plain" | "this" | "generic";
}

/** A change to a list of parameters, after which it also serves the lists that fit a pattern. */
interface Widening {
  messageId: "same" | "union" | "optional";
  node?: AST.Node;
  pattern: Partial<Slot>[];
}

const TRAITS = ["type", "presence", "sort"] as const;
const NAME_OR_ARRAY = /^([\w$]+)(?:\[\])*$/;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow two overloads that one signature could replace",
      why: "A union or an optional parameter is shorter, and also takes a caller's value that is itself a union.",
      bad: [
        "declare function find(id: number): User;\ndeclare function find(id: string): User;",
        "interface Log { write(): void; write(line: string): void }",
      ],
      good: [
        "declare function find(id: number | string): User;",
        "declare function parse(text: string): Tree;\ndeclare function parse(texts: string[]): Tree[];",
      ],
    },
    schema: z.tuple([
      z.strictObject({
        ignoreDifferentlyNamedParameters: z
          .boolean()
          .check(z.describe("Whether to pass overloads whose parameters have different names.")),
        ignoreOverloadsWithDifferentJSDoc: z
          .boolean()
          .check(z.describe("Whether to pass overloads that have different block comments above them.")),
      }),
    ]),
    defaultOptions: [{ ignoreDifferentlyNamedParameters: false, ignoreOverloadsWithDifferentJSDoc: false }],
    messages: {
      same: "This overload repeats the one on line {{line}}. Remove it.",
      union:
        "Only the type of this parameter differs from line {{line}}. Join the two types with `|`, and drop one overload.",
      optional: "The overload on line {{line}} only leaves out parameters. Make them optional here, and remove it.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;

    /** What no widening can change: the code before and after the parameters, and the documentation if it counts. */
    function frameOf({ item, signature: { typeParameters, returnType } }: Overload): string {
      const code = [typeParameters, returnType].map((part) => (part ? tokenKeyOf(sourceCode, part) : ""));
      const comments = options.ignoreOverloadsWithDifferentJSDoc ? sourceCode.getCommentsBefore(item) : [];
      return JSON.stringify([code, comments.findLast(({ type }) => type === "Block")?.value]);
    }

    function checkSet(set: readonly Overload[]): void {
      const overloads = set
        .filter(({ signature, isAccessor }) => !isAccessor && !isFunction(signature))
        .map((overload) => ({ ...overload, frame: frameOf(overload), slots: slotsOf(sourceCode, overload) }))
        // `this: void` forbids the use of `this`, and a union would allow it.
        .filter(({ slots }) => !slots.some(({ sort, type }) => sort === "this" && type === "void"));
      for (const [index, later] of overloads.entries()) {
        for (const earlier of overloads.slice(0, index).filter(({ frame }) => frame === later.frame)) {
          if (options.ignoreDifferentlyNamedParameters && differInNames(earlier.slots, later.slots)) continue;
          const [kept, dropped] = earlier.slots.length > later.slots.length ? [earlier, later] : [later, earlier];
          const widening = wideningsOf(kept.slots).find(({ pattern }) => fits(dropped.slots, pattern));
          if (!widening) continue;
          const data = { line: sourceCode.getLineInFile(dropped.item) };
          context.report({ node: widening.node ?? kept.signature, messageId: widening.messageId, data });
        }
      }
    }

    return { Program: () => overloadSets(sourceCode).forEach(checkSet) };
  },
});

function slotsOf(sourceCode: SourceCode, { item, signature }: Overload): Slot[] {
  const outerScope = sourceCode.getScope(item.parent!);
  const isGeneric = (type: AST.Node): boolean => {
    const name = NAME_OR_ARRAY.exec(sourceCode.getText(type))?.[1];
    return name !== undefined && findVariable(outerScope, name)?.defs[0]?.node.type === "TSTypeParameter";
  };
  return signature.params.map((node) => {
    const binding = bindingOf(node);
    const type = binding.typeAnnotation?.typeAnnotation;
    const name = parameterName(node);
    const isRest = binding.type === "RestElement";
    return {
      node,
      name,
      type: (isRest ? "..." : "") + (type ? tokenKeyOf(sourceCode, type) : ""),
      presence: isRest ? "rest" : binding.optional ? "optional" : "required",
      sort: name === "this" ? "this" : type && isGeneric(type) ? "generic" : "plain",
    };
  });
}

function differInNames(a: Slot[], b: Slot[]): boolean {
  return a.some(({ name }, index) => name !== undefined && name !== (b[index]?.name ?? name));
}

/** All widenings that change at most one parameter, the smallest first. */
function wideningsOf(slots: Slot[]): Widening[] {
  const widenings: Widening[] = [{ messageId: "same", pattern: slots }];
  for (const [index, { node, presence, sort }] of slots.entries()) {
    const [before, after] = [slots.slice(0, index), slots.slice(index + 1)];
    if (presence !== "rest") {
      widenings.push({ messageId: "union", node, pattern: [...before, { presence, sort }, ...after] });
    }
    const sortsBefore = new Set(before.map((slot) => slot.sort));
    const losesSort = slots.slice(index).some((slot) => slot.sort !== "plain" && !sortsBefore.has(slot.sort));
    if (!losesSort && after.every((slot) => slot.presence !== "required")) {
      const pattern = before.map((slot) => ({ ...slot, presence: undefined }));
      widenings.push({ messageId: "optional", node: slots.at(-1)?.node, pattern });
    }
  }
  return widenings;
}

/** A trait that the pattern leaves out may have any value. */
function fits(slots: Slot[], pattern: Partial<Slot>[]): boolean {
  return (
    slots.length === pattern.length &&
    slots.every((slot, index) => TRAITS.every((trait) => slot[trait] === (pattern[index]![trait] ?? slot[trait])))
  );
}
