import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isInAmbientModule } from "../../helpers/typescript/ambient.js";
import { isDeclarationFile } from "../../parse/dialect.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow namespaces",
      why: "Modules do the same job in standard JavaScript, and tools can drop their unused parts.",
      bad: ["namespace Shapes {}"],
      good: [
        'declare module "shapes" {}',
        "declare global {}",
        { code: "declare namespace Shapes {}", filename: "shapes.d.ts" },
      ],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allowDeclarations: z
          .boolean()
          .check(z.describe("Whether to allow `declare namespace`, and the namespaces inside one.")),
        allowDefinitionFiles: z
          .boolean()
          .check(z.describe("Whether to allow namespaces in declaration files, such as `.d.ts`.")),
      }),
    ]),
    defaultOptions: [{ allowDeclarations: false, allowDefinitionFiles: true }],
    messages: { namespace: "Use a module with `import` and `export` instead of this namespace." },
  },
  create(context) {
    const [{ allowDeclarations, allowDefinitionFiles }] = context.options;
    return {
      TSModuleDeclaration(node) {
        if (node.kind === "global" || node.id.type === "Literal") return;
        if (allowDefinitionFiles && isDeclarationFile(context.filename)) return;
        if (allowDeclarations && isInAmbientModule(node)) return;
        context.report({ node, messageId: "namespace" });
      },
    };
  },
});
