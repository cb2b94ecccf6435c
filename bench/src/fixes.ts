/** Fixes copies of real TypeScript libraries with every rule that fixes, and compares `tsc`'s errors before and after. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { polyglint } from "../differential/linters.js";
import { fixableRules } from "../differential/rule-sets.js";
import { filesIn, inputFolder, type InputName } from "./inputs.js";
import { type CompilerError, typeErrorsIn } from "./type-errors.js";

/** Each library, with the packages that its types need, by the names that it imports. */
const LIBRARIES = new Map<string, Record<string, InputName>>([
  ["zod", {}],
  ["immer", {}],
  ["query-core", {}],
  ["react-hot-toast", { "@types/react": "react-types", csstype: "csstype" }],
] satisfies [InputName, Record<string, InputName>][]);

const USAGE = `Usage: npm run bench:fixes -- [library or folder…] [--keep]

Libraries (default: all): ${[...LIBRARIES.keys()].join(", ")}

  --keep  Keep the fixed copies`;

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { keep: { type: "boolean" } } });

/** npm runs a script in the project's root, wherever it was called. */
function folderNamed(name: string): string {
  return path.resolve(process.env.INIT_CWD ?? "", name);
}

/** Returns the TypeScript files of the copy. */
function copySources(name: string, copy: string): string[] {
  const dependencies = LIBRARIES.get(name);
  const source = dependencies ? path.join(inputFolder(name as InputName), "src") : folderNamed(name);
  const filter = (file: string): boolean => file === source || ![".git", "node_modules"].includes(path.basename(file));
  // A link would let a fix reach the original.
  fs.cpSync(source, copy, { recursive: true, dereference: true, filter });
  const files = filesIn(copy).filter((file) => /\.(?:[cm]?ts|tsx)$/.test(file));
  if (files.length === 0) throw new Error(`${source} has no TypeScript files.`);

  const [installed, modules] = [path.join(source, "node_modules"), path.join(copy, "node_modules")];
  if (fs.existsSync(installed)) fs.symlinkSync(installed, modules, "junction");
  for (const [specifier, input] of Object.entries(dependencies ?? {})) {
    fs.cpSync(inputFolder(input), path.join(modules, specifier), { recursive: true });
  }
  return files;
}

/** Prints the errors of each kind that has become more frequent, and returns how many were gained. */
function reportGains(before: CompilerError[], after: CompilerError[]): number {
  let total = 0;
  for (const kind of new Set(after.map((error) => error.kind))) {
    const [old, now] = [before.filter((error) => error.kind === kind), after.filter((error) => error.kind === kind)];
    if (now.length <= old.length) continue;
    total += now.length - old.length;
    console.log([`${kind}: ${old.length} before, ${now.length} after`, ...now.map(({ text }) => text)].join("\n  "));
  }
  return total;
}

const names = positionals.length > 0 ? positionals : [...LIBRARIES.keys()];
const unknown = names.find(
  (name) => !LIBRARIES.has(name) && !fs.statSync(folderNamed(name), { throwIfNoEntry: false })?.isDirectory(),
);
if (unknown !== undefined) {
  console.error(`"${unknown}" is neither a library nor a folder.\n\n${USAGE}`);
  process.exit(2);
}

const linter = await polyglint(await fixableRules(), (notice) => {
  // With their default options some rules want opposite layouts, which is the config's fault.
  if (notice.includes("undo each other")) return;
  console.log(notice);
  process.exitCode = 1;
});

for (const name of names) {
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "polyglint-fixes-"));
  try {
    const files = copySources(name, copy);
    const before = typeErrorsIn(copy);
    let changed = 0;
    for (const file of files) {
      const text = fs.readFileSync(path.join(copy, file), "utf8");
      const output = await linter.output({ name: file, text });
      if (output !== text) changed++;
      fs.writeFileSync(path.join(copy, file), output);
    }
    const after = typeErrorsIn(copy);
    const gained = reportGains(before, after);
    if (gained > 0) process.exitCode = 1;
    const errors = `${before.length} errors before, ${after.length} after, ${gained} new`;
    console.log(`${name}: ${changed} of ${files.length} files fixed. ${errors}.`);
  } finally {
    if (flags.keep) console.log(`Kept ${copy}`);
    else fs.rmSync(copy, { recursive: true });
  }
}
