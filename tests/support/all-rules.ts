import { builtInPlugins } from "../../packages/cli/src/built-ins.js";

const REQUIRED_OPTIONS = new Map<string, unknown[]>([
  ["graphql/no-root-type", [{ disallow: ["subscription"] }]],
  ["graphql/selection-set-depth", [{ maxDepth: 7 }]],
  ["graphql/alphabetize", [{ fields: ["ObjectTypeDefinition"], selections: ["OperationDefinition"], values: true }]],
  ["graphql/require-description", [{ types: true }]],
  ["graphql/match-document-filename", [{ fileExtension: ".graphql" }]],
]);

/** Every built-in rule that needs no compiler, with its default options if it has any. */
export const ALL_RULES: Record<string, ["error", ...unknown[]]> = Object.fromEntries(
  Object.entries(builtInPlugins).flatMap(([namespace, { rules = {} }]) =>
    Object.entries(rules)
      .filter(([, rule]) => !("requiresTypes" in rule))
      .map(([name]) => (namespace === "js" ? name : `${namespace}/${name}`))
      .map((id) => [id, ["error", ...(REQUIRED_OPTIONS.get(id) ?? [])]]),
  ),
);
