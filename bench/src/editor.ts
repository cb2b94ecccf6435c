/** Times the language server from an edit to its diagnostics, as a protocol client sees it. */
import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createProtocolConnection, type PublishDiagnosticsParams } from "vscode-languageserver-protocol/node.js";
import { inputFolder } from "./inputs.js";
import { generateOperations } from "./operations.js";

const EXECUTABLE = path.join(import.meta.dirname, "../../packages/cli/bin/lint.js");
const DOCUMENTS = 1000;
/** How many operations are open. Each spreads the shared fragment. */
const OPEN = 10;
const EDITS = 200;
const SCHEMA_EDITS = 10;
/** As between the keys of a fast typist. */
const PAUSE_MS = 50;
const FRAGMENT = "shared.graphql";
const SCHEMA = "schema.graphql";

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

async function measure(folder: string, operations: string[]): Promise<string[]> {
  const server = spawn(process.execPath, [EXECUTABLE, "--lsp"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uriOf = (name: string): string => pathToFileURL(path.join(folder, name)).href;
  const read = (name: string): string => fs.readFileSync(path.join(folder, name), "utf8");
  const waiting = new Map<string, (params: PublishDiagnosticsParams) => void>();
  const next = (name: string): Promise<PublishDiagnosticsParams> =>
    new Promise((resolve) => waiting.set(uriOf(name), resolve));
  connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) =>
    waiting.get(params.uri)?.(params),
  );
  connection.listen();

  async function open(name: string): Promise<void> {
    const textDocument = { uri: uriOf(name), languageId: "graphql", version: 0, text: read(name) };
    await Promise.all([next(name), connection.sendNotification("textDocument/didOpen", { textDocument })]);
  }

  /** Adds a field, with a new name each time. Gives the times to the document's diagnostics, and to all. */
  async function type(name: string, edits: number, dependents: string[]): Promise<[own: number[], all: number[]]> {
    const [own, all]: [number[], number[]] = [[], []];
    const original = read(name);
    for (let version = 1; version <= edits; version++) {
      await pause(PAUSE_MS);
      const field = `typed${version}`;
      const text =
        name === SCHEMA
          ? `${original}\nextend type Query { ${field}: Int }`
          : original.replace("{\n", `{\n  ${field}\n`);
      const [first, others] = [next(name), dependents.map(next)];
      const start = performance.now();
      const textDocument = { uri: uriOf(name), version };
      await connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
      const { diagnostics } = await first;
      own.push(performance.now() - start);
      await Promise.all(others);
      all.push(performance.now() - start);
      if (name !== SCHEMA && !diagnostics.some(({ message }) => message.includes(field))) {
        throw new Error(`The unknown field in ${name} was not reported.`);
      }
    }
    return [own, all];
  }

  try {
    const start = performance.now();
    await connection.sendRequest("initialize", { processId: process.pid, rootUri: uriOf(""), capabilities: {} });
    await connection.sendNotification("initialized", {});
    await open(operations[0]!);
    const startup = performance.now() - start;
    for (const name of [...operations.slice(1), FRAGMENT, SCHEMA]) await open(name);

    const [operation] = await type(operations[1]!, EDITS, []);
    const [fragment, users] = await type(FRAGMENT, EDITS, operations);
    const [, afterSchema] = await type(SCHEMA, SCHEMA_EDITS, operations);
    return [
      row("Start, to the first document's diagnostics", [startup]),
      row("An operation's edit, to its diagnostics", operation),
      row("A fragment's edit, to its diagnostics", fragment),
      row(`A fragment's edit, to those of ${OPEN} open users`, users),
      row(`The schema's edit, to those of ${OPEN} open operations`, afterSchema),
    ];
  } finally {
    connection.dispose();
    server.kill();
  }
}

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "polyglint-bench-editor-")));
const rows = await measure(folder, stage(folder));
fs.rmSync(folder, { recursive: true });
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node.js ${process.version}`;
const head = ["| From, to | Samples | Median | 95th percentile |", "| --- | --: | --: | --: |"];
console.log([...head, ...rows, "", `On ${machine}.`].join("\n"));
