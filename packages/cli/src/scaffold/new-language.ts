import { UsageError } from "@polyglint/host";
import fs from "node:fs";
import path from "node:path";
import { packageFiles } from "./package-files.js";
import { sourceFiles } from "./source-files.js";

/** Writes a package for a language into a new folder, and gives the text that says what to do next. */
export function newLanguage(name: string, cwd: string): string {
  if (!/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name)) {
    throw new UsageError(`"${name}" cannot name a language. Use small letters, digits and hyphens, as in "toml".`);
  }
  const packageName = `polyglint-lang-${name}`;
  const folder = path.join(cwd, packageName);
  try {
    fs.mkdirSync(folder);
    for (const [file, text] of Object.entries({ ...packageFiles(name, packageName), ...sourceFiles(name) })) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), text);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const problem = code === "EEXIST" ? "exists already, and is left as it is." : `could not be written: ${message}`;
    throw new UsageError(`${packageName} ${problem}`, { cause: error });
  }
  return `Wrote ${packageName}. To test it:\n\n  cd ${packageName}\n  npm install\n  npm test\n`;
}
