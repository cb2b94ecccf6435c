import fs from "node:fs";
import path from "node:path";
import { CSS_DATA_SOURCES } from "./css-facts.js";
import { HTML_DATA_SOURCES } from "./html-facts.js";

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

/** The licence texts of the packages that the bundled modules and data come from. */
export function thirdPartyLicences(moduleIds: Iterable<string>): string {
  const folders = new Set<string>();
  for (const id of [...moduleIds, ...CSS_DATA_SOURCES, ...HTML_DATA_SOURCES]) {
    const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];
    if (folder) folders.add(folder);
  }
  return ["# Bundled packages", ...[...folders].map(section).sort()].join("\n\n") + "\n";
}

function section(folder: string): string {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;
  const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? fs.readFileSync(path.join(folder, file), "utf8").trim() : `Licence: ${license}`;
  return `## ${name} ${version}\n\n${text}`;
}
