import * as z from "zod/mini";
import type { NodeType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import type { Definition } from "../../scope/types.js";
import { findRedeclarations, MESSAGES } from "../variables/no-redeclare.js";

/** For a declaration, the others that it may be merged with. */
const MERGES: Partial<Record<NodeType, NodeType[]>> = {
  TSInterfaceDeclaration: ["TSInterfaceDeclaration", "ClassDeclaration"],
  TSModuleDeclaration: [
    "TSModuleDeclaration",
    "TSInterfaceDeclaration",
    "ClassDeclaration",
    "FunctionDeclaration",
    "TSEnumDeclaration",
  ],
};

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow declaring a name twice in one scope, even as a type and as a value",
      why: "One name for two things is hard to read. `no-redeclare` reports only the names that really collide.",
      bad: ["var size = 1; var size = 2;", "type Size = number; const Size = 1;"],
      good: ["class Box {} namespace Box { export const empty = new Box(); }"],
    },
    schema: z.tuple([
      z.strictObject({
        builtinGlobals: z.boolean().check(z.describe("Whether to report a script that declares a predefined global.")),
        ignoreDeclarationMerge: z
          .boolean()
          .check(z.describe("Whether to pass interfaces and namespaces that TypeScript merges with a declaration.")),
      }),
    ]),
    defaultOptions: [{ builtinGlobals: true, ignoreDeclarationMerge: true }],
    messages: MESSAGES,
  },
  create(context) {
    const [{ builtinGlobals, ignoreDeclarationMerge }] = context.options;

    function clash({ node: a }: Definition, { node: b }: Definition): boolean {
      if (a.type === "TSDeclareFunction" || b.type === "TSDeclareFunction") return false;
      // Several `infer T` in one condition declare one type.
      if (a.parent.type === "TSInferType") return false;
      return !(ignoreDeclarationMerge && (MERGES[a.type]?.includes(b.type) || MERGES[b.type]?.includes(a.type)));
    }

    return findRedeclarations(context, builtinGlobals, clash);
  },
});
