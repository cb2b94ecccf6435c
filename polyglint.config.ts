import { defineConfig } from "polyglint";

const LANGUAGES = ["js", "graphql", "html", "json", "css", "markdown", "yaml"].map((name) => `lang-${name}`);

/** From the top down. A member may import only from the rows below its own. */
const PACKAGES = [
  ["cli"],
  ["language-server"],
  ["eslint-compat"],
  ["host", "project-rules"],
  LANGUAGES,
  ["json-schema"],
  ["core"],
];
const CORE_FOLDERS = [
  ["testing"],
  ["lint", "project"],
  ["directives", "regions", "fixes", "links"],
  ["parse"],
  ["config"],
  ["traverse"],
  ["source", "code-path", "paths", "generated"],
  ["contracts"],
];

function layers(folder: string, rows: string[][]): object[] {
  return rows.flatMap((row, index) =>
    row.map((member) => ({
      target: `${folder}/${member}`,
      from: folder,
      except: [member, ...rows.slice(index + 1).flat()],
      message: "It points up or sideways in the layers of docs/architecture.md.",
    })),
  );
}

const zones = [
  ...layers("packages", PACKAGES),
  ...layers("packages/core/src", CORE_FOLDERS),
  { target: "packages/host", from: "packages/lang-*/**", message: "The host knows no language." },
  {
    target: "packages/{lang-*,json-schema,project-rules}/**",
    from: "packages/core/src/engine.ts",
    message: "Use only what core exports to every plugin author.",
  },
];

const TESTS = ["**/*.test.ts", "**/*.test-d.ts", "**/test-support/**"];

export default defineConfig([
  { extends: ["recommended"] },
  {
    rules: {
      eqeqeq: ["error", "smart"],
      "no-else-return": "error",
      "no-throw-literal": "error",
      "no-useless-concat": "error",
      "no-useless-rename": "error",
      "no-var": "error",
      "object-shorthand": "error",
      "prefer-const": "error",
    },
  },
  { rules: { "project/no-broken-links": "error" } },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: [...TESTS, "**/*.generated.ts"],
    rules: {
      "import/no-cycle": ["error", { includeTypes: true }],
      "import/no-restricted-paths": ["error", { zones }],
      // The bundle starts from these.
      "project/no-unused-exports": [
        "error",
        { entryPoints: ["packages/cli/src/{entries/*,execute.ts,start/loader.ts}"] },
      ],
    },
  },
  // A grammar is recursive.
  { files: ["packages/lang-js/src/ast/*.ts"], rules: { "import/no-cycle": "off" } },
  {
    files: ["packages/{core,lang-*,json-schema,project-rules}/src/**/*.ts"],
    ignores: TESTS,
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(node:)?fs\\b", message: "Read files through `Project`." }] },
      ],
    },
  },
]);
