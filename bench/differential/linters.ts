import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { Linter } from "eslint";
import globals from "globals";
import type * as Polyglint from "polyglint";
import tseslint from "typescript-eslint";
import { type Problem, problemsOf } from "./compare-problems.js";
import type { Dialect, Source } from "./inputs.js";

export interface Side {
  problems(source: Source): Promise<Problem[]>;
  output(source: Source): Promise<string>;
}

const require = createRequire(import.meta.filename);
const CACHE = path.join(import.meta.dirname, "../.inputs/eslint-results");
const BUILT = "../../packages/cli/dist/index.js";
const VERSIONS = ["eslint", "typescript-eslint", "globals"].map((name) => require(`${name}/package.json`).version);

const shared = {
  files: ["**/*.{js,ts,tsx,mts,cts}"],
  languageOptions: { sourceType: "module", globals: { ...globals.browser, ...globals.node } },
  linterOptions: { reportUnusedDisableDirectives: "off" },
} as const;

function turnedOn(ids: Iterable<string>): Record<string, "error"> {
  return Object.fromEntries([...ids].map((id) => [id, "error"]));
}

/** The built package, which is what users run. */
export async function polyglint(ids: string[], onNotice: (notice: string) => void): Promise<Side> {
  const { createLinter }: typeof Polyglint = await import(BUILT);
  const linter = await createLinter({
    config: [{ ...shared, files: [...shared.files], rules: turnedOn(ids) }],
    onNotice,
  });
  const names = new Map(ids.map((id) => [id, id]));
  return {
    problems: async ({ name, text }) => problemsOf((await linter.lintText(text, { filePath: name })).messages, names),
    async output({ name, text }) {
      const { output = text, messages } = await linter.lintText(text, { filePath: name, fix: true });
      for (const { fatal, message } of messages) if (fatal) onNotice(`${name}: ${message}`);
      return output;
    },
  };
}

/** `pairs` maps our rule ids to ESLint's. Its problems are given under ours. */
export function eslint(pairs: Map<string, string>, dialect: Dialect): Side {
  const linter = new Linter();
  const names = new Map([...pairs].map(([ours, theirs]) => [theirs, ours]));
  const config = [
    { ...shared, rules: turnedOn(names.keys()) },
    dialect === "ts" ? tseslint.configs.base : {},
  ] as Linter.Config[];

  function cached<Result>(kind: string, source: Source, run: () => Result): Result {
    const key = JSON.stringify([kind, VERSIONS, [...pairs], source]);
    const file = path.join(CACHE, createHash("sha256").update(key).digest("hex"));
    if (fs.existsSync(file)) return JSON.parse(gunzipSync(fs.readFileSync(file)).toString());
    const result = run();
    fs.mkdirSync(CACHE, { recursive: true });
    // A run that is interrupted must not leave half a result.
    fs.writeFileSync(`${file}.${process.pid}`, gzipSync(JSON.stringify(result)));
    fs.renameSync(`${file}.${process.pid}`, file);
    return result;
  }

  return {
    problems: async (source) =>
      cached("problems", source, () => problemsOf(linter.verify(source.text, config, source.name), names)),
    output: async (source) =>
      cached("output", source, () => linter.verifyAndFix(source.text, config, { filename: source.name }).output),
  };
}

export function syntaxErrorIn({ name, text }: Source): string | undefined {
  const config = [shared, name.endsWith(".js") ? {} : tseslint.configs.base] as Linter.Config[];
  const error = new Linter().verify(text, config, name).find(({ fatal }) => fatal);
  return error && `${name}:${error.line}: ${error.message}`;
}
