import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { isBlockLike, isForInOrOf } from "../../../helpers/syntax/statements.js";
import { joinWithPrevious, previousOfKind, split } from "./fixes.js";
import { hasSomeOf, type Lot, lotsOf, setting } from "./lots.js";

const REMEDIES = { join: joinWithPrevious, split };

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require variables to be declared together, or each on its own",
      why: "With one style, a reader knows where to look for a declaration.",
      bad: ["let width; let height;", { code: "let width, height;", options: ["never"] }],
      good: ["let width, height;", { code: "let width; let height;", options: ["never"] }],
    },
    fixable: "code",
    schema: z.tuple([setting]),
    defaultOptions: ["always"],
    messages: {
      join: "Declare {{which}} in the earlier `{{kind}}` statement.",
      split: "Declare each of {{which}} in its own `{{kind}}` statement.",
      requires: "Declare the results of `require` in a separate statement from other variables.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const separateRequires = typeof options === "object" && "separateRequires" in options && options.separateRequires;
    /** The declarations so far in each function or block. */
    const declarationsIn = new Map<AST.Node, AST.VariableDeclaration[]>();

    /** Whether an earlier statement could take the variables that a later one has of a lot. */
    function canTake(earlier: AST.VariableDeclaration | undefined, later: AST.VariableDeclaration, lot: Lot): boolean {
      if (earlier?.kind !== later.kind || !hasSomeOf(earlier, lot)) return false;
      const keepsRequiresApart = separateRequires || lot.mode === "consecutive";
      if (keepsRequiresApart) return !mixesRequires([...earlier.declarations, ...later.declarations]);
      // Without that option, a `require` may stay where it is.
      return !later.declarations.some(isRequire);
    }

    /** What it takes to put a statement's variables of one lot where they belong. */
    function remedyFor(
      node: AST.VariableDeclaration,
      lot: Lot,
      earlier: AST.VariableDeclaration[],
    ): keyof typeof REMEDIES | undefined {
      // The variable of a `for…of` has no initializer and yet gets a value, so it is of neither sort.
      if (!hasSomeOf(node, lot) || (lot.only && isLoopVariable(node))) return undefined;
      if (lot.mode === "never") return isSplittable(node) ? "split" : undefined;
      const candidates = lot.mode === "always" ? earlier : [previousOfKind(node)];
      return candidates.findLast((other) => canTake(other, node, lot)) && "join";
    }

    return {
      VariableDeclaration(node) {
        const owner = ownerOf(node);
        const earlier = declarationsIn.get(owner) ?? [];
        for (const lot of lotsOf(options, node.kind)) {
          if (separateRequires && lot.mode === "always" && mixesRequires(node.declarations))
            context.report({ node, messageId: "requires" });
          const remedy = remedyFor(node, lot, earlier);
          if (!remedy) continue;
          context.report({
            node,
            messageId: remedy,
            data: { kind: node.kind, which: lot.only ? `the ${lot.only} variables` : "these variables" },
            fix: (fixer) => REMEDIES[remedy](fixer, sourceCode, node),
          });
        }
        earlier.push(node);
        declarationsIn.set(owner, earlier);
      },
    };
  },
});

/** The head of a `for` has room for one statement only. */
function isSplittable(node: AST.VariableDeclaration): boolean {
  return node.declarations.length > 1 && !(node.parent.type === "ForStatement" && node.parent.init === node);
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
