/**
 * Puts TypeScript's client, with its types and its licence, into the built `@polyglint/lang-js`. As a dependency, the
 * `typescript` package would link its `tsc` into the `node_modules/.bin` of a user, even under an alias.
 */
import fs from "node:fs";
import path from "node:path";
import { build } from "rolldown";

const root = path.join(import.meta.dirname, "..");
const source = fs.realpathSync(path.join(root, "node_modules/typescript-native"));
const types = path.join(root, "packages/lang-js/dist/types");
const copy = path.join(types, "typescript-client");

const module = path.join(types, "typescript.js");
await build({ input: module, platform: "node", output: { file: module, comments: false } });

fs.rmSync(copy, { recursive: true, force: true });
for (const file of fs.readdirSync(source, { recursive: true, encoding: "utf8" })) {
  if (/^(?:LICENSE|NOTICE\.txt|(?:dist[\\/](?:api|ast)|enums)[\\/].*\.d\.ts)$/.test(file))
    fs.cpSync(path.join(source, file), path.join(copy, file));
}

// The client's classes have `Symbol.dispose`, which a user's `lib` may lack.
for (const file of ["dist/api/sync/api.d.ts", "dist/api/async/api.d.ts"].map((name) => path.join(copy, name))) {
  fs.writeFileSync(file, `/// <reference lib="esnext.disposable" />\n${fs.readFileSync(file, "utf8")}`);
}

const { exports } = JSON.parse(fs.readFileSync(path.join(source, "package.json"), "utf8")) as {
  exports: Record<string, string>;
};
for (const file of fs.readdirSync(types, { recursive: true, encoding: "utf8" })) {
  if (!file.endsWith(".d.ts")) continue;
  const declarations = path.join(types, file);
  const text = fs.readFileSync(declarations, "utf8");
  const local = text.replace(/"typescript-native(\/[\w/]+)"/g, (_, entry: string) => {
    const target = path.relative(path.dirname(declarations), path.join(copy, exports[`.${entry}`]!));
    return JSON.stringify(`./${target.replaceAll("\\", "/")}`);
  });
  if (local !== text) fs.writeFileSync(declarations, local);
}
