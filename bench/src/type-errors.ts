/** What the native TypeScript compiler says about a folder. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const TSC = path.join(import.meta.dirname, "../../node_modules/typescript-native/bin/tsc");
const CONFIG = "tsconfig.check.json";

/** A file with a type error. The compiler leaves it out if a syntax or config error stops it before it checks types. */
const CONTROL = "control.check.ts";

/** For a folder with no `tsconfig.json`. The strictest options give a fix the most ways to fail. */
const STRICT_OPTIONS = {
  target: "esnext",
  module: "preserve",
  jsx: "react-jsx",
  allowImportingTsExtensions: true,
  strict: true,
  exactOptionalPropertyTypes: true,
  noFallthroughCasesInSwitch: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
};

export interface CompilerError {
  /** The file and the error's code. Fixes move lines and can reword a message, but they leave these alone. */
  kind: string;
  text: string;
}

/** Throws if the compiler did not get as far as the types. */
export function typeErrorsIn(folder: string): CompilerError[] {
  const hasConfig = fs.existsSync(path.join(folder, "tsconfig.json"));
  const config = {
    ...(hasConfig && { extends: "./tsconfig.json" }),
    compilerOptions: { ...(!hasConfig && STRICT_OPTIONS), rootDir: ".", noEmit: true, skipLibCheck: true },
    files: [CONTROL],
    include: ["**/*"],
  };
  fs.writeFileSync(path.join(folder, CONFIG), JSON.stringify(config));
  fs.writeFileSync(path.join(folder, CONTROL), 'export const control: number = "";\n');

  const { stdout, stderr } = spawnSync(process.execPath, [TSC, "--project", CONFIG, "--pretty", "false"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (!stdout.includes(`${CONTROL}(`)) throw new Error(`tsc did not check the types in ${folder}:\n${stdout}${stderr}`);
  return [...stdout.matchAll(/^(\S.*?)\(\d+,\d+\): error (TS\d+).*/gm)]
    .filter(([, file]) => file !== CONTROL)
    .map(([text, file, code]) => ({ kind: `${file}: ${code}`, text }));
}
