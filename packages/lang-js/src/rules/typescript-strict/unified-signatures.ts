import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { tokenKeyOf } from "../../helpers/text/same-tokens.js";
import { bindingOf, parameterName } from "../../helpers/typescript/members.js";
import { type Overload, overloadSets } from "../../helpers/typescript/overloads.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";

/** A parameter, reduced to what callers see of it. */
interface Slot {
  node: AST.Parameter;
  name: string | undefined;
  type: string;
  presence: "required" | "optional" | "rest";
}

/** How two lists of parameters can be written as one, and the node that shows it. */
interface Merge {
  messageId: "same" | "union" | "optional";
  node?: AST.Node;
}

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
      union: "This overload and the one on line {{line}} can be one, with a union type for this parameter.",
      optional: "This overload and the one on line {{line}} can be one, in which this parameter is optional.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;

    /** All but the parameters. Overloads can be merged only if they agree in this. */
    function frameOf(overload: Overload): string {
      const { returnType, typeParameters } = overload.signature;
      const comment = sourceCode.getCommentsBefore(overload.item).findLast(({ type }) => type === "Block");
      return JSON.stringify([
        typeKey(sourceCode, returnType?.typeAnnotation),
        typeParameters?.params.map(({ name, constraint }) => [name.name, typeKey(sourceCode, constraint)]),
        takesOuterTypeParameter(overload),
        options.ignoreOverloadsWithDifferentJSDoc && comment?.value,
      ]);
    }

    function checkSet(set: readonly Overload[]): void {
      const overloads = set
        .filter(({ signature, isAccessor }) => !isAccessor && !isFunction(signature))
        .map((overload) => ({ ...overload, frame: frameOf(overload), slots: slotsOf(sourceCode, overload) }));
      for (const [index, later] of overloads.entries()) {
        for (const earlier of overloads.slice(0, index).filter(({ frame }) => frame === later.frame)) {
          if (options.ignoreDifferentlyNamedParameters && differInNames(earlier.slots, later.slots)) continue;
          const merge = mergeOf(earlier.slots, later.slots);
          if (!merge) continue;
          const other = earlier.slots.length > later.slots.length ? later : earlier;
          const data = { line: sourceCode.getLineInFile(other.item) };
          context.report({ node: merge.node ?? later.signature, messageId: merge.messageId, data });
        }
      }
    }

    return { Program: () => overloadSets(sourceCode).forEach(checkSet) };
  },
});

function typeKey(sourceCode: SourceCode, type: AST.Node | null | undefined): string {
  return type ? tokenKeyOf(sourceCode, type) : "";
}

function slotsOf(sourceCode: SourceCode, { signature }: Overload): Slot[] {
  return signature.params.map((node) => {
    const { type, optional, typeAnnotation } = bindingOf(node);
    const presence = type === "RestElement" ? "rest" : optional ? "optional" : "required";
    return { node, name: parameterName(node), type: typeKey(sourceCode, typeAnnotation?.typeAnnotation), presence };
  });
}

/** Whether a parameter is a `T` or a `T[]` of the class or interface. In a union, `T` might swallow the other type. */
function takesOuterTypeParameter({ item, signature }: Overload): boolean {
  const owner = item.parent?.parent;
  const names = owner && "typeParameters" in owner ? owner.typeParameters?.params.map(({ name }) => name.name) : [];
  return signature.params.some((parameter) => {
    let type = bindingOf(parameter).typeAnnotation?.typeAnnotation;
    while (type?.type === "TSArrayType") type = type.elementType;
    return type !== undefined && names?.some((name) => name === referencedName(type));
  });
}

function differInNames(a: Slot[], b: Slot[]): boolean {
  return a.some(({ name }, index) => name !== undefined && name !== (b[index]?.name ?? name));
}

function mergeOf(earlier: Slot[], later: Slot[]): Merge | undefined {
  // `this` is not passed, so it can be neither left out nor joined with `void`, which forbids its use.
  const receivers = [earlier[0], later[0]].filter((slot) => slot?.name === "this");
  if (receivers.length === 1 || receivers.some((slot) => slot?.type === "void")) return undefined;
  if (earlier.length < later.length) return extensionOf(earlier, later);
  if (earlier.length > later.length) return extensionOf(later, earlier);

  if (later.some(({ presence }, index) => presence !== earlier[index]!.presence)) return undefined;
  const [differing, another] = later.filter(({ type }, index) => type !== earlier[index]!.type);
  if (!differing) return { messageId: "same" };
  return another || differing.presence === "rest" ? undefined : { messageId: "union", node: differing.node };
}

/** The longer list must start with the shorter one, and require at most one parameter more. */
function extensionOf(shorter: Slot[], longer: Slot[]): Merge | undefined {
  const isPrefix = shorter.every(({ type, presence }, index) => presence !== "rest" && type === longer[index]!.type);
  const needsSeveral = longer.slice(shorter.length + 1).some(({ presence }) => presence === "required");
  return isPrefix && !needsSeveral ? { messageId: "optional", node: longer.at(-1)!.node } : undefined;
}
