/** Builds the example packages. An install from git has not installed their dependencies, and has no use for them. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const root = path.join(import.meta.dirname, "..");
const compiler = path.join(root, "node_modules/typescript-native/bin/tsc");

for (const name of fs.readdirSync(path.join(root, "examples"))) {
  const folder = path.join(root, "examples", name);
  if (!["tsconfig.build.json", "node_modules"].every((file) => fs.existsSync(path.join(folder, file)))) continue;
  execFileSync(process.execPath, [compiler, "--project", "tsconfig.build.json"], { cwd: folder, stdio: "inherit" });
}
