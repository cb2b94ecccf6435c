import { eslint } from "@polyglint/eslint-compat";
import type { Distribution } from "@polyglint/host";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import manifest from "../package.json" with { type: "json" };
import { builtInPlugins, builtInPresets, PRIMARY_PLUGIN } from "./built-ins.js";

/** This code runs as one of the bundle's chunks, which are one folder below its entry points. */
const CHUNKS = import.meta.dirname;

/** They are installed beside the bundle, so their versions can change while it stays the same. */
const PARSERS = ["oxc-parser", "@babel/parser", "hermes-parser"];

export const distribution: Distribution = {
  version: manifest.version,
  plugins: builtInPlugins,
  primary: PRIMARY_PLUGIN,
  presets: builtInPresets,
  defaultConfig: { extends: ["auto"] },
  peer: eslint,
  folder: path.dirname(CHUNKS),
  fingerprint() {
    const require = createRequire(import.meta.url);
    const parsers = PARSERS.map((name) => (require(`${name}/package.json`) as typeof manifest).version);
    // Chunks are named after their content.
    const chunks = fs.readdirSync(CHUNKS).filter((name) => name.endsWith(".cjs"));
    return [manifest.version, chunks.sort(), parsers, process.versions.node.split(".")[0]];
  },
};
