/**
 * Builds what authors of rules and languages import from `polyglint`: `polyglint/core`, `polyglint/lang-js` and so on.
 * They are copies of the `@polyglint/*` packages, so that one tarball is a whole install. They are bundled apart from
 * the executable, whose chunks are cut for a quick start.
 */
import fs from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { copyDeclarations } from "./copy-declarations.js";
import { thirdPartyLicences } from "./third-party-licences.js";

const root = path.join(import.meta.dirname, "..");
const packages = path.join(root, "packages");
const library = path.join(packages, "cli/dist/library");
const languages = fs.readdirSync(packages).filter((name) => name.startsWith("lang-"));

const input: Record<string, string> = {
  core: "core/src/index.ts",
  testing: "core/src/testing/index.ts",
  zod: "cli/src/entries/zod.ts",
  ...Object.fromEntries(languages.map((name) => [name, `${name}/src/index.ts`])),
};

fs.rmSync(library, { recursive: true, force: true });
const { output } = await build({
  cwd: packages,
  input,
  platform: "node",
  tsconfig: path.join(root, "tsconfig.json"),
  resolve: { mainFields: ["module", "main"] },
  // `polyglint/zod` is the installed zod, so that its code and its types have the same version.
  external: (_, importer) => importer === path.join(packages, input.zod!),
  transform: { define: { "process.env.NODE_ENV": '"production"' } },
  output: { dir: library, chunkFileNames: "chunks/[name]-[hash].js", comments: false },
});

const moduleIds = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
fs.writeFileSync(path.join(library, "THIRD-PARTY-LICENCES.md"), thirdPartyLicences(moduleIds));
copyDeclarations(["cli/src/index.ts", ...Object.values(input)], path.join(library, "types"));
