import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./project.js";

const PUBLISHED = fs
  .readdirSync(path.join(ROOT, "packages"))
  .filter((name) => !JSON.parse(fs.readFileSync(path.join(ROOT, "packages", name, "package.json"))).private);

/** Runs a program as from a user's shell, without the settings that `npm test` puts in the environment. */
export function exec(cwd, command, ...args) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("npm_")));
  if (command !== "git" && env.CERTIFICATES_FOR_NPM) env.NODE_EXTRA_CA_CERTS = env.CERTIFICATES_FOR_NPM;
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

export function npmInstall(cwd, ...specifiers) {
  exec(cwd, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specifiers);
}

/** Packs the built packages into a folder, and gives the tarballs' paths. */
export function pack(destination) {
  exec(
    ROOT,
    "npm",
    "pack",
    ...PUBLISHED.flatMap((name) => ["-w", `packages/${name}`]),
    "--ignore-scripts",
    "--pack-destination",
    destination,
  );
  return fs
    .readdirSync(destination)
    .filter((name) => name.endsWith(".tgz"))
    .map((name) => path.join(destination, name));
}
