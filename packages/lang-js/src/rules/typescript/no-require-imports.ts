import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isDeclared } from "../../helpers/scopes/variables.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `require()`",
      why: "An `import` gives the module's types, and tools can follow it.",
      bad: ['const fs = require("fs");', 'import fs = require("fs");'],
      good: ['import fs from "fs";', { code: 'require("./a.json");', options: [{ allow: ["\\.json$"] }] }],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allow: z
          .array(patternOption("u"))
          .check(z.describe("Patterns for the paths that may be loaded with `require()`, such as `\\.json$`.")),
        allowAsImport: z.boolean().check(z.describe('Whether to allow `import name = require("module")`.')),
      }),
    ]),
    defaultOptions: [{ allow: [], allowAsImport: false }],
    messages: { require: "Use `import` instead of `require()`." },
  },
  create(context) {
    const [{ allow, allowAsImport }] = context.options;

    function check(node: Node, source: Node | undefined): void {
      const path = stringValueOf(source);
      if (path === undefined || !allow.some((pattern) => pattern.test(path)))
        context.report({ node, messageId: "require" });
    }

    return {
      CallExpression(node) {
        if (isIdentifierNamed(node.callee, "require") && !isDeclared(context.sourceCode, "require", node))
          check(node, node.arguments[0]);
      },
      TSExternalModuleReference(node) {
        if (!allowAsImport) check(node, node.expression);
      },
    };
  },
});
