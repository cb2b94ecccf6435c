/** A kept repository has no problems, and two linters that both report nothing agree by default. So faults are put in. */
import fs from "node:fs";
import path from "node:path";

export const SCRIPT = /(?<!\.d)\.(?:[cm]?[jt]s|[jt]sx)$/;

/** About this many files get a faulty copy. */
const COPIES = 40;

const EDITS: [RegExp, string][] = [
  [/ === /, " == "],
  [/^(\s+)const (?=\w+ =)/m, "$1var "],
  [/^(\s+)const (?=\w+ =)/m, "$1let  "],
  [/^import type /m, "import "],
  [/^(\s+)await /m, "$1"],
  [/: string\b/, ": any"],
  [/ key=\{[^{}]*\}/, ""],
  [/ alt=(?:"[^"]*"|\{[^{}]*\})/, ""],
  [/(?<=\}, )\[\w[^\]]*\]\)/, "[])"],
  [/^(\s+)(it|test)\(/m, "$1$2.only("],
];

const TAIL = `
debugger;
const spareName = missingName?.key ?? "text" ;
if (true) { console.log(typeof spareName == 'strnig', { a: 1, a: 2 }) }
function spareFunction(first, second) { first = NaN === first; return; first; }
// eslint-disable-next-line no-debugger
`;

/** Calls `task` while some of the files have a faulty copy beside them. No file of the checkout is changed. */
export function withFaults<T>(files: readonly string[], task: () => T): T {
  const scripts = files.filter((file) => SCRIPT.test(file));
  const step = Math.ceil(scripts.length / COPIES);
  const copies: string[] = [];
  try {
    for (const [index, file] of scripts.filter((_, at) => at % step === 0).entries()) {
      const copy = path.join(path.dirname(file), `faulty-${path.basename(file)}`);
      const text = EDITS.reduce((edited, edit) => edited.replace(...edit), fs.readFileSync(file, "utf8"));
      // One has a syntax error.
      fs.writeFileSync(copy, text + TAIL + (index === 1 ? "const = 1;\n" : ""), { flag: "wx" });
      copies.push(copy);
    }
    return task();
  } finally {
    for (const copy of copies) fs.rmSync(copy);
  }
}

/** Calls `task` while a file has one more line. */
export function withEdit<T>(file: string, task: () => T): T {
  const bytes = fs.readFileSync(file);
  try {
    fs.appendFileSync(file, "// Edited.\n");
    return task();
  } finally {
    fs.writeFileSync(file, bytes);
  }
}
