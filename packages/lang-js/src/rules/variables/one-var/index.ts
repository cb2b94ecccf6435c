import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { isBlockLike, isForInOrOf } from "../../../helpers/syntax/statements.js";
import { joinWithPrevious, previousOfKind, split } from "./fixes.js";

const mode = z.enum(["always", "never", "consecutive"]);
const optionalMode = z.optional(mode);
const setting = z.union([
  mode,
  z.strictObject({
    separateRequires: z.optional(z.boolean()),
    var: optionalMode,
    let: optionalMode,
    const: optionalMode,
    using: optionalMode,
    awaitUsing: optionalMode,
  }),
  z.strictObject({ initialized: optionalMode, uninitialized: optionalMode }),
]);

const GROUPS = ["initialized", "uninitialized"] as const;
type Group = (typeof GROUPS)[number];
type Modes = Partial<Record<Group, z.infer<typeof mode> | undefined>>;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require variables to be declared together, or each on its own",
      why: "With one habit, a reader knows where to look for a declaration.",
      bad: ["let width; let height;", { code: "let width, height;", options: ["never"] }],
      good: ["let width, height;", { code: "let width; let height;", options: ["never"] }],
    },
    fixable: "code",
    schema: z.tuple([setting]),
    defaultOptions: ["always"],
    messages: {
      join: 'Declare {{which}} in the "{{kind}}" statement before this one.',
      split: 'Give each of {{which}} a "{{kind}}" statement of its own.',
      requires: 'Declare what comes from "require" apart from other variables.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const separateRequires = typeof options === "object" && "separateRequires" in options && options.separateRequires;
    /** For each function or block, entries such as "let initialized" for what it has declared so far. */
    const declaredIn = new Map<AST.Node, Set<string>>();

    function report(node: AST.VariableDeclaration, messageId: "join" | "split", group?: Group): void {
      context.report({
        node,
        messageId,
        data: { kind: node.kind, which: group ? `the ${group} variables` : "these variables" },
        fix: (fixer) => (messageId === "join" ? joinWithPrevious : split)(fixer, sourceCode, node),
      });
    }

    function checkConsecutive(node: AST.VariableDeclaration, groups: Group[]): void {
      const previous = previousOfKind(node);
      if (!previous || mixesRequires([...previous.declarations, ...node.declarations])) return;
      if (groups.length === GROUPS.length) return report(node, "join");
      for (const group of groups) if (has(node, group) && has(previous, group)) report(node, "join", group);
    }

    function checkAlways(node: AST.VariableDeclaration, groups: Group[]): void {
      const { kind, declarations } = node;
      if (separateRequires && mixesRequires(declarations)) context.report({ node, messageId: "requires" });
      const owner = ownerOf(node);
      const declared = declaredIn.get(owner) ?? new Set();
      declaredIn.set(owner, declared);
      const isDeclared = (group: string): boolean => declared.has(`${kind} ${group}`);
      const forAll = groups.length === GROUPS.length;
      const isRepeat = declarations.some(isRequire)
        ? isDeclared("required") || (has(node, "uninitialized") && isDeclared("uninitialized"))
        : groups.some((group) => isDeclared(group) && (forAll || has(node, group)));

      if (!isRepeat) {
        for (const declarator of declarations) {
          const group = groupOf(declarator);
          if (groups.includes(group))
            declared.add(`${kind} ${separateRequires && isRequire(declarator) ? "required" : group}`);
        }
      } else if (forAll) {
        report(node, "join");
      } else if (!isLoopVariable(node)) {
        for (const group of groups) if (has(node, group)) report(node, "join", group);
      }
    }

    function checkNever(node: AST.VariableDeclaration, groups: Group[]): void {
      if (node.declarations.length < 2 || (node.parent.type === "ForStatement" && node.parent.init === node)) return;
      if (groups.length === GROUPS.length) return report(node, "split");
      for (const group of groups) if (has(node, group)) report(node, "split", group);
    }

    const checks = [
      ["consecutive", checkConsecutive],
      ["always", checkAlways],
      ["never", checkNever],
    ] as const;
    return {
      VariableDeclaration(node) {
        const modes = modesFor(options, node.kind);
        for (const [name, check] of checks) {
          const groups = GROUPS.filter((group) => modes[group] === name);
          if (groups.length > 0) check(node, groups);
        }
      },
    };
  },
});

function modesFor(options: z.infer<typeof setting>, kind: AST.VariableDeclaration["kind"]): Modes {
  if (typeof options === "string") return { initialized: options, uninitialized: options };
  const byKey: Partial<Record<Group | Exclude<typeof kind, "await using"> | "awaitUsing", Modes[Group]>> = options;
  const forKind = byKey[kind === "await using" ? "awaitUsing" : kind];
  return { initialized: byKey.initialized ?? forKind, uninitialized: byKey.uninitialized ?? forKind };
}

function groupOf({ init }: AST.VariableDeclarator): Group {
  return init ? "initialized" : "uninitialized";
}

function has(node: AST.VariableDeclaration, group: Group): boolean {
  return node.declarations.some((declarator) => groupOf(declarator) === group);
}

function isRequire({ init }: AST.VariableDeclarator): boolean {
  return init?.type === "CallExpression" && isIdentifierNamed(init.callee, "require");
}

function mixesRequires(declarators: AST.VariableDeclarator[]): boolean {
  return declarators.some(isRequire) && !declarators.every(isRequire);
}

function isLoopVariable(node: AST.VariableDeclaration): boolean {
  return isForInOrOf(node.parent) && node.parent.left === node;
}

/** The function or the block that a declaration's variables belong to. */
function ownerOf(declaration: AST.VariableDeclaration): AST.Node {
  let node = declaration.parent;
  for (; node.parent; node = node.parent) {
    if (isFunction(node) || node.type === "StaticBlock" || node.type === "TSModuleBlock") break;
    if (declaration.kind !== "var" && isBlockLike(node)) break;
  }
  return node;
}
