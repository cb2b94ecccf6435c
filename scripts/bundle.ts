/**
 * Bundles the command line and the Node API, with the workspace's packages and the libraries that they import, because
 * loading hundreds of modules would take longer than linting a file. Each `import()` becomes a chunk of its own.
 * What the code loads with `createRequire` stays outside, and is a dependency of `polyglint`.
 */
import fs from "node:fs";
import path from "node:path";
import { build, type Plugin } from "rolldown";
import { pageText } from "./page-text.js";
import { thirdPartyLicences } from "./third-party-licences.js";

const root = path.join(import.meta.dirname, "..");
const cli = path.join(root, "packages/cli");

/** Scope analysis runs with `lib: []`, so the tables of TypeScript's library types would only cost load time. */
const withoutLibraryTables: Plugin = {
  name: "without-library-tables",
  load: { filter: { id: /scope-manager[\\/]dist[\\/]lib[\\/]index\.js$/ }, handler: () => "exports.lib = new Map();" },
};

const pageSources: string[] = [];

fs.rmSync(path.join(cli, "dist/chunks"), { recursive: true, force: true });
const { output } = await build({
  cwd: root,
  input: {
    index: path.join(cli, "src/index.ts"),
    main: path.join(cli, "src/main.ts"),
    worker: path.join(cli, "src/threads/worker.ts"),
    "large-stack-worker": path.join(cli, "src/threads/large-stack-worker.ts"),
  },
  platform: "node",
  tsconfig: path.join(root, "tsconfig.json"),
  resolve: { mainFields: ["module", "main"] },
  // graphql-js otherwise looks for a second copy of itself in each failed `instanceof`.
  transform: { define: { "process.env.NODE_ENV": '"production"' } },
  plugins: [pageText(path.join(cli, "page"), pageSources), withoutLibraryTables],
  output: { dir: path.join(cli, "dist"), format: "esm", chunkFileNames: "chunks/[name]-[hash].js" },
});

const moduleIds = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
fs.writeFileSync(path.join(cli, "dist/THIRD-PARTY-LICENCES.md"), thirdPartyLicences([...moduleIds, ...pageSources]));
