import type { LanguageManifest } from "@polyglint/core";
import * as z from "zod/mini";

const yamlOptions = z.object({
  /** Accepts what the common readers accept beyond YAML 1.2, such as a quoted text whose later lines are not indented. */
  lenientYaml: z.optional(z.boolean()),
  /** Parses templates and lock files too. */
  parseAllYaml: z.optional(z.boolean()),
});

export type YamlOptions = z.output<typeof yamlOptions>;

export const yamlManifest: LanguageManifest<YamlOptions> = {
  files: ["**/*.{yaml,yml}"],
  optIn: true,
  options: yamlOptions,
  commentSyntax: [{ open: "#" }],
  byteCost: 0.5,
  editorIds: { yaml: ".yaml", dockercompose: ".yaml", "github-actions-workflow": ".yaml", ansible: ".yaml" },
  reads: "nothing",
};
