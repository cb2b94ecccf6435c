import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const PINNED = {
  three: "three@0.187.0",
  tldraw: "tldraw@3.15.6",
  fastify: "fastify@5.6.1",
  npm: "npm@10.9.3",
  rxjs: "rxjs@7.8.2",
  "admin-lte": "admin-lte@3.2.0",
  patternfly: "@patternfly/patternfly@6.3.1",
  "govuk-frontend": "govuk-frontend@6.6.0",
  "github-schema": "@octokit/graphql-schema@16.0.0",
  "world-countries": "world-countries@5.1.0",
  "oas-examples": "@readme/oas-examples@8.2.2",
  "zwave-config": "@zwave-js/config@15.34.1",
  primevue: "primevue@4.3.9",
  "reka-ui": "reka-ui@2.11.0",
  zod: "zod@4.1.12",
  immer: "immer@10.1.3",
  "query-core": "@tanstack/query-core@5.90.2",
  "react-hot-toast": "react-hot-toast@2.6.0",
  "react-types": "@types/react@19.1.13",
  csstype: "csstype@3.1.3",
};

export type InputName = keyof typeof PINNED;

const INPUTS = path.join(import.meta.dirname, "../.inputs");

/** The folder of a pinned package, which is downloaded on first use. None of its code is run. */
export function inputFolder(name: InputName): string {
  const spec = PINNED[name];
  const folder = path.join(INPUTS, spec.replace("/", "+"));
  if (fs.existsSync(folder)) return folder;

  console.error(`Downloading ${spec}`);
  fs.mkdirSync(INPUTS, { recursive: true });
  const download = fs.mkdtempSync(path.join(INPUTS, "download-"));
  try {
    execFileSync("npm", ["pack", spec, "--ignore-scripts", "--loglevel=error"], { cwd: download });
    execFileSync("tar", ["-xzf", fs.readdirSync(download)[0]!], { cwd: download });
    // The archive holds one folder, whose name is not always `package`.
    const unpacked = fs.readdirSync(download, { withFileTypes: true }).find((entry) => entry.isDirectory())!;
    fs.renameSync(path.join(download, unpacked.name), folder);
  } finally {
    fs.rmSync(download, { recursive: true });
  }
  return folder;
}

/** Copies the files of a package whose paths match. Its configs and ignore files stay behind. */
export function copyInput(name: InputName, pattern: RegExp, destination: string): void {
  const folder = inputFolder(name);
  for (const file of filesIn(folder).filter((file) => pattern.test(file))) {
    fs.cpSync(path.join(folder, file), path.join(destination, name, file));
  }
}

/** Relative paths, with forward slashes. */
export function filesIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => fs.statSync(path.join(folder, file)).isFile())
    .map((file) => file.replaceAll(path.sep, "/"));
}
