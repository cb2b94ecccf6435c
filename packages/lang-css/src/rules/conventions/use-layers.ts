import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import type { Atrule, Component, CssNode } from "../../syntax/ast.js";
import { ancestorsOf, keywordOf } from "../../syntax/queries.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require rules and imports to be in cascade layers",
      why: "A rule outside all layers overrides every rule inside one, whatever their selectors are.",
      bad: [
        "p { margin: 0; }",
        '@import "reset.css";',
        { code: "@layer Base;", options: [{ layerNamePattern: "^[a-z]+$" }] },
      ],
      good: ['@import "reset.css" layer(reset);\n@layer base { p { margin: 0; } }'],
    },
    schema: z.tuple([
      z.strictObject({
        allowUnnamedLayers: z.boolean().check(z.describe("Whether a layer may have no name.")),
        requireImportLayers: z.boolean().check(z.describe("Whether each `@import` must have a layer.")),
        layerNamePattern: patternOption().check(z.describe("What each part of a layer's name must match.")),
      }),
    ]),
    defaultOptions: [{ allowUnnamedLayers: false, requireImportLayers: true, layerNamePattern: "" }],
    messages: {
      rule: "Put this rule in an `@layer`.",
      import: "Import this style sheet into a layer, with `layer(name)`.",
      unnamed: "Give this layer a name.",
      name: "The layer name `{{name}}` does not match `{{pattern}}`.",
    },
  },
  create(context) {
    const [{ allowUnnamedLayers, requireImportLayers, layerNamePattern }] = context.options;
    const { cssContext = "stylesheet" } = context.languageOptions;

    function checkNames(layer: Atrule | Component, names: readonly Component[]): void {
      if (names.length === 0 && !allowUnnamedLayers) context.report({ node: layer, messageId: "unnamed" });
      for (const node of names) {
        if (node.type !== "Identifier" || layerNamePattern.test(node.value)) continue;
        context.report({ node, messageId: "name", data: { name: node.value, pattern: layerNamePattern.source } });
      }
    }

    return {
      Atrule(node) {
        const parts = node.prelude?.children ?? [];
        if (node.name === "layer") checkNames(node, parts);
        if (node.name !== "import") return;
        const layer = parts.find((part) => (part.type === "Function" ? part.name : keywordOf(part)) === "layer");
        if (layer) checkNames(layer, "children" in layer ? layer.children : []);
        else if (requireImportLayers) context.report({ node, messageId: "import" });
      },
      Rule(node) {
        // A nested rule is in the layer of the outer one, and a fragment is in that of the library that inserts it.
        if (cssContext !== "stylesheet" || ancestorsOf(node).some(decidesLayer)) return;
        context.report({ node, messageId: "rule" });
      },
    };
  },
});

function decidesLayer(node: CssNode): boolean {
  return node.type === "Rule" || (node.type === "Atrule" && node.name === "layer");
}
