/** Times the language server from an edit to its diagnostics, as a protocol client sees it. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Client, type Typing } from "./editor/client.js";
import { inputFolder } from "./inputs.js";
import { generateOperations } from "./operations.js";

const DOCUMENTS = 1000;
/** How many operations are open. Each spreads the shared fragment. */
const OPEN = 10;
const EDITS = 200;
const SCHEMA_EDITS = 10;
const FRAGMENT = "shared.graphql";
const SCHEMA = "schema.graphql";
const TYPED_EDITS = 40;
/** The file that is edited, and some that import it. */
const TYPED_FILES = ["config/file-config.ts", "config/config-set.ts", "lint/prepare.ts", "lint/run-rules.ts"].map(
  (name) => `packages/core/src/${name}`,
);

/** Gives the names of the operations to open. */
function stage(folder: string): string[] {
  const write = (name: string, text: string): void => fs.writeFileSync(path.join(folder, name), text);
  const sdl = fs.readFileSync(path.join(inputFolder("github-schema"), SCHEMA), "utf8");
  const languageOptions = { schema: SCHEMA, documents: ["*.graphql", `!${SCHEMA}`] };
  const config = [{ ignores: [SCHEMA] }, { extends: ["graphql/operations"], languageOptions }];
  write("polyglint.config.json", JSON.stringify(config));
  write(SCHEMA, sdl);
  write(FRAGMENT, "fragment Shared on Query {\n  __typename\n}\n");
  const operations = generateOperations(sdl, DOCUMENTS - 1);
  const nameOf = (index: number): string => `screen-${index}.graphql`;
  operations.forEach((text, index) =>
    write(nameOf(index), index < OPEN ? text.replace("{\n", "{\n  ...Shared\n") : text),
  );
  return Array.from({ length: OPEN }, (_, index) => nameOf(index));
}

function row(title: string, times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): string => `${sorted[Math.ceil(share * sorted.length) - 1]!.toFixed(1)} ms`;
  return `| ${title} | ${times.length} | ${at(0.5)} | ${at(0.95)} |`;
}

function measureGraphql(folder: string): Promise<string[]> {
  const operations = stage(folder);
  /** Adds a field, with a new name each time. */
  const field: Omit<Typing, "edits"> = {
    textAt: (original, version) => original.replace("{\n", `{\n  typed${version}\n`),
    isCaused: ({ message }, version) => message.includes(`typed${version}`),
  };
  return Client.run(folder, [], async (client) => {
    const startup = await client.start([...operations, FRAGMENT, SCHEMA]);
    const [operation] = await client.type(operations[1]!, { ...field, edits: EDITS });
    const [fragment, users] = await client.type(FRAGMENT, { ...field, edits: EDITS, dependents: operations });
    const [, afterSchema] = await client.type(SCHEMA, {
      edits: SCHEMA_EDITS,
      dependents: operations,
      textAt: (original, version) => `${original}\nextend type Query { typed${version}: Int }`,
    });
    return [
      row("Start, to the first document's diagnostics", [startup]),
      row("An operation's edit, to its diagnostics", operation),
      row("A fragment's edit, to its diagnostics", fragment),
      row(`A fragment's edit, to those of ${OPEN} open users`, users),
      row(`The schema's edit, to those of ${OPEN} open operations`, afterSchema),
    ];
  });
}

/** The project is this repository. Each edit drops a promise, on a new line. */
function measureTypes(folder: string): Promise<string[]> {
  const config = path.join(folder, "typed.json");
  fs.writeFileSync(config, JSON.stringify({ extends: ["recommended", "ts/typed"] }));
  const [edited = "", ...dependents] = TYPED_FILES;
  return Client.run(path.join(import.meta.dirname, "../.."), ["--config", config], async (client) => {
    const startup = await client.start(TYPED_FILES);
    const [own, all] = await client.type(edited, {
      edits: TYPED_EDITS,
      dependents,
      textAt: (original, version) => `${"\n".repeat(version)}Promise.resolve(${version});\n${original}`,
      isCaused: ({ code, range }, version) => code === "ts/no-floating-promises" && range.start.line === version,
    });
    return [
      row("Start, to the first TypeScript file's typed diagnostics", [startup]),
      row("A TypeScript file's edit, to its typed diagnostics", own),
      row(`A TypeScript file's edit, to those of ${dependents.length} open importers`, all),
    ];
  });
}

const PARTS = { graphql: measureGraphql, types: measureTypes };

const names = process.argv.slice(2);
const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "polyglint-bench-editor-")));
const rows: string[] = [];
for (const [name, measure] of Object.entries(PARTS)) {
  if (names.length === 0 || names.includes(name)) rows.push(...(await measure(folder)));
}
fs.rmSync(folder, { recursive: true });
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node.js ${process.version}`;
const head = ["| From, to | Samples | Median | 95th percentile |", "| --- | --: | --: | --: |"];
console.log([...head, ...rows, "", `On ${machine}.`].join("\n"));
