import { UsageError } from "@polyglint/host";
import fs from "node:fs";
import path from "node:path";
import { distribution } from "../distribution.js";
import { packageFiles } from "./package-files.js";
import { sourceFiles } from "./source-files.js";

/** Writes a package for a language into a new folder, and gives the text that says what to do next. */
export function newLanguage(name: string, cwd: string): string {
  if (!/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name)) {
    throw new UsageError(`"${name}" cannot name a language. Use small letters, digits and hyphens, as in "toml".`);
  }
  const packageName = `polyglint-lang-${name}`;
  const folder = path.join(cwd, packageName);
  const polyglintPath = path.relative(folder, installedFolder(cwd)).replaceAll(path.sep, "/");
  const files = { ...packageFiles(name, packageName, polyglintPath), ...sourceFiles(name) };
  try {
    fs.mkdirSync(folder);
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), text);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const problem = code === "EEXIST" ? "exists already, and is left as it is." : `could not be written: ${message}`;
    throw new UsageError(`${packageName} ${problem}`, { cause: error });
  }
  return `Wrote ${packageName}. To test it:\n\n  cd ${packageName}\n  npm install\n  npm test\n\nIts README.md shows the config that turns the language on.\n`;
}

/** The folder of the running Polyglint. A project's link to it is preferred, because pnpm's real path changes with each version. */
function installedFolder(cwd: string): string {
  const real = path.dirname(distribution.folder);
  const link = path.join(cwd, "node_modules/polyglint");
  return fs.existsSync(link) && fs.realpathSync(link) === real ? link : real;
}
