/**
 * Bundles the command line and the Node API, with the workspace's packages and the libraries that they import, because
 * loading hundreds of modules would take longer than linting a file. What the code loads with `createRequire` stays
 * outside, and is a dependency of `polyglint`.
 *
 * The chunks are CommonJS, for `src/start/loader.ts` to load. Each entry point is an ES module that calls the loader.
 */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { build, type CodeSplittingGroup, type OutputChunk, type Plugin } from "rolldown";
import { cheapDescriptions } from "./cheap-descriptions.js";
import { pageText } from "./page-text.js";
import { indexRules } from "./rule-index.js";
import { thirdPartyLicences } from "./third-party-licences.js";

const root = path.join(import.meta.dirname, "..");
const cli = path.join(root, "packages/cli");
const dist = path.join(cli, "dist");

const ENTRY_POINTS = {
  index: "src/index.ts",
  main: "src/main.ts",
  execute: "src/execute.ts",
  worker: "src/entries/worker.ts",
  "large-stack-worker": "src/entries/large-stack-worker.ts",
  "lsp-process": "src/entries/lsp-process.ts",
  "watch-process": "src/entries/watch-process.ts",
};

/** Scope analysis runs with `lib: []`, so the tables of TypeScript's library types would only cost load time. */
const withoutLibraryTables: Plugin = {
  name: "without-library-tables",
  load: { filter: { id: /scope-manager[\\/]dist[\\/]lib[\\/]index\.js$/ }, handler: () => "exports.lib = new Map();" },
};

/** The yaml package's build for Node.js reads `process.env` for each token, and prints if `LOG_STREAM` is set. */
const yamlForBrowsers: Plugin = {
  name: "yaml-for-browsers",
  resolveId: {
    filter: { id: /^yaml$/ },
    async handler(_, importer) {
      const manifest = await this.resolve("yaml/package.json", importer);
      return manifest && path.join(manifest.id, "../browser/index.js");
    },
  },
};

/** A run needs a few of the fifty lists of globals. As text, each costs nothing until it is read. */
const lazyGlobals: Plugin = {
  name: "lazy-globals",
  load: {
    filter: { id: /[\\/]globals[\\/]index\.js$/ },
    handler(id) {
      const lists = JSON.parse(fs.readFileSync(path.join(id, "../globals.json"), "utf8")) as Record<string, object>;
      const texts = Object.entries(lists).map(([name, list]) => [name, JSON.stringify(list)]);
      return `const globals = {};
        for (const [name, text] of ${JSON.stringify(texts)}) {
          let list;
          Object.defineProperty(globals, name, { enumerable: true, get: () => (list ??= JSON.parse(text)) });
        }
        export default globals;`;
    },
  },
};

/** An `import()` of a computed name is of the user's code, and goes through the loader. `(?` is in a regex. */
const importThroughLoader: Plugin = {
  name: "import-through-loader",
  transform: {
    filter: { id: /packages[\\/](?:cli|host|eslint-compat)[\\/]src[\\/]/ },
    handler: (code) => code.replace(/(?<![.\w])import\((?!\s*["?])/g, "importModule("),
  },
};

/** V8 keeps a script with one other character at two bytes for each, and decoding it takes a twentieth of a short run. */
const asciiOnly: Plugin = {
  name: "ascii-only",
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === "chunk") file.code = file.code.replace(/\\[^]|[^\0-\x7f]/g, toAscii);
    }
  },
};

/** Takes a character, with the backslash before it if it has one. */
function toAscii(text: string): string {
  const code = text.charCodeAt(text.length - 1);
  return code < 0x80 ? text : `\\u${code.toString(16).padStart(4, "0")}`;
}

function isIn(folder: string): (id: string) => boolean {
  return (id) => id.startsWith(path.join(root, "packages", folder));
}

const rules = await indexRules();
const recommended = new Set(rules.filter(({ meta }) => meta.docs?.recommended).map(({ file }) => file));
const isRecommended = (id: string): boolean => isIn("lang-js/src/rules")(id) && recommended.has(id);
/** The `ts/` rules beyond `ts/recommended`, which few runs need. */
const isFurtherTsRule = isIn("lang-js/src/rules/typescript-");
/** These rules bring TypeScript's client with them. Their folders have names that start in this way. */
const isTyped = isIn("lang-js/src/rules/typescript-types");

/** Without a chunk of their own, one language's chunk would load another's for them. */
const SHARED_BY_LANGUAGES =
  /core[\\/]src[\\/].*(?:pattern-option|define-rule|parse-error|region-builder)\.ts$|depth[\\/]literals\.ts$|[\\/]natural-compare[\\/]/;

/** Each takes the modules that it names and what they import, earlier ones first. A module still runs on demand. */
const groups: CodeSplittingGroup[] = [
  { name: "start", tags: ["$initial"] },
  { name: "shared", test: SHARED_BY_LANGUAGES },
  // A rule that may read regions loads the languages that embed, but not their rules.
  { name: "js", test: isIn("lang-js/src/language.ts") },
  { name: "html", test: isIn("lang-html/src/language.ts") },
  { name: "jsonc-parser", test: /[\\/]jsonc-parser[\\/]/ },
  // The linkers that need no parser are loaded together.
  { name: "links", test: /lang-(?:js|html|css|graphql)[\\/]src[\\/]links[\\/]/ },
  { name: "broken-links", test: isIn("project-rules/src/rules/project/no-broken-links") },
  { name: "project-rules", test: isIn("project-rules/src") },
  { name: "references", test: isIn("json-schema/src/references.ts") },
  { name: "components", test: isIn("lang-html/src/components") },
  { name: "js-recommended", test: isRecommended },
  { name: "js-rules", test: (id) => isIn("lang-js/src/rules")(id) && !isFurtherTsRule(id) },
  { name: "ts-rules", test: (id) => isFurtherTsRule(id) && !isTyped(id) },
  { name: "typed-rules", test: isTyped },
  { name: "graphql", test: isIn("lang-graphql/src") },
  { name: "html-rules", test: isIn("lang-html/src") },
  { name: "json", test: (id) => isIn("lang-json/src")(id) && !isIn("lang-json/src/rules/schema")(id) },
  { name: "css", test: isIn("lang-css/src") },
  { name: "markdown", test: isIn("lang-markdown/src/language.ts") },
  { name: "markdown-rules", test: isIn("lang-markdown/src") },
  { name: "yaml", test: (id) => isIn("lang-yaml/src")(id) && !isIn("lang-yaml/src/rules/schema")(id) },
];

function entryModule({ fileName, exports }: OutputChunk): string {
  const declaration = exports.length > 0 ? `export const { ${exports.join(", ")} } = ` : "";
  return `import { load } from "./loader.js";\n${declaration}load("${fileName}");\n`;
}

const pageSources: string[] = [];
fs.rmSync(path.join(dist, "chunks"), { recursive: true, force: true });
const { output } = await build({
  cwd: cli,
  input: ENTRY_POINTS,
  platform: "node",
  tsconfig: path.join(root, "tsconfig.json"),
  resolve: { mainFields: ["module", "main"] },
  // graphql-js otherwise looks for a second copy of itself in each failed `instanceof`.
  // TypeScript's client names `import.meta.resolve`, which a CommonJS chunk lacks, in code that is never called.
  transform: { define: { "process.env.NODE_ENV": '"production"', "import.meta.resolve": "undefined" } },
  experimental: { chunkOptimization: { mergeCommonChunks: true, avoidRedundantChunkLoads: false } },
  plugins: [
    pageText(path.join(cli, "page"), pageSources),
    withoutLibraryTables,
    lazyGlobals,
    yamlForBrowsers,
    importThroughLoader,
    cheapDescriptions,
    asciiOnly,
  ],
  output: {
    dir: path.join(dist, "chunks"),
    format: "cjs",
    strict: true,
    comments: false,
    // Loading compiled code takes time for each name in it. Functions keep theirs, for stack traces.
    minify: {
      compress: false,
      mangle: { keepNames: { function: true, class: true } },
      codegen: { removeWhitespace: false },
    },
    dynamicImportInCjs: false,
    entryFileNames: "[name]-[hash].cjs",
    chunkFileNames: "[name]-[hash].cjs",
    strictExecutionOrder: true,
    codeSplitting: { groups: groups.map((group, index) => ({ ...group, priority: groups.length - index })) },
  },
});
await build({ cwd: cli, input: "src/start/loader.ts", platform: "node", output: { dir: dist } });

const chunks = output.filter((file) => file.type === "chunk");
for (const chunk of chunks.filter(({ isEntry }) => isEntry)) {
  fs.writeFileSync(path.join(dist, `${chunk.name}.js`), entryModule(chunk));
}
const moduleIds = chunks.flatMap((chunk) => chunk.moduleIds);
fs.writeFileSync(path.join(dist, "THIRD-PARTY-LICENCES.md"), thirdPartyLicences([...moduleIds, ...pageSources]));

// The loader keeps the code that a chunk's first run compiles, so that run should be a typical one.
spawnSync(process.execPath, [path.join(cli, "bin/lint.js"), "examples/bookshop"], { cwd: root });
