import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import {
  createProtocolConnection,
  type Diagnostic,
  type ProtocolConnection,
  type PublishDiagnosticsParams,
} from "vscode-languageserver-protocol/node.js";
import { POLYGLINT } from "../tools.js";

/** As between the keys of a fast typist. */
const PAUSE_MS = 50;

export interface Typing {
  edits: number;
  /** The other open documents whose diagnostics each edit renews. */
  dependents?: readonly string[];
  textAt(original: string, version: number): string;
  /** Whether a diagnostic is the one that this edit must cause. */
  isCaused?(diagnostic: Diagnostic, version: number): boolean;
}

/** An editor, as the language server sees it. It saves nothing. */
export class Client {
  readonly #folder: string;
  readonly #connection: ProtocolConnection;
  readonly #waiting = new Map<string, (params: PublishDiagnosticsParams) => void>();

  private constructor(folder: string, connection: ProtocolConnection) {
    this.#folder = folder;
    this.#connection = connection;
    connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) =>
      this.#waiting.get(params.uri)?.(params),
    );
    connection.listen();
  }

  /** Runs a task with a new server. */
  static async run<T>(folder: string, flags: string[], task: (client: Client) => Promise<T>): Promise<T> {
    const args = [POLYGLINT, "--lsp", ...flags];
    const server = spawn(process.execPath, args, { cwd: folder, stdio: ["pipe", "pipe", "inherit"] });
    const connection = createProtocolConnection(server.stdout, server.stdin);
    try {
      return await task(new Client(folder, connection));
    } finally {
      connection.dispose();
      server.kill();
    }
  }

  /** Gives the time to the first document's diagnostics. */
  async start([first = "", ...others]: readonly string[]): Promise<number> {
    const start = performance.now();
    const params = { processId: process.pid, rootUri: this.#uriOf(""), capabilities: {} };
    await this.#connection.sendRequest("initialize", params);
    await this.#connection.sendNotification("initialized", {});
    await this.#open(first);
    const time = performance.now() - start;
    for (const name of others) await this.#open(name);
    return time;
  }

  /** Gives the times from each edit to the document's diagnostics, and to all. */
  async type(name: string, { edits, dependents = [], textAt, isCaused }: Typing): Promise<[number[], number[]]> {
    const [own, all]: [number[], number[]] = [[], []];
    const original = this.#read(name);
    for (let version = 1; version <= edits; version++) {
      await pause(PAUSE_MS);
      const contentChanges = [{ text: textAt(original, version) }];
      const [first, others] = [this.#next(name), dependents.map((other) => this.#next(other))];
      const start = performance.now();
      const textDocument = { uri: this.#uriOf(name), version };
      await this.#connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
      const { diagnostics } = await first;
      own.push(performance.now() - start);
      await Promise.all(others);
      all.push(performance.now() - start);
      if (isCaused && !diagnostics.some((diagnostic) => isCaused(diagnostic, version)))
        throw new Error(`The fault that was typed into ${name} was not reported.`);
    }
    return [own, all];
  }

  async #open(name: string): Promise<void> {
    const textDocument = { uri: this.#uriOf(name), languageId: "", version: 0, text: this.#read(name) };
    await Promise.all([this.#next(name), this.#connection.sendNotification("textDocument/didOpen", { textDocument })]);
  }

  #next(name: string): Promise<PublishDiagnosticsParams> {
    return new Promise((resolve) => this.#waiting.set(this.#uriOf(name), resolve));
  }

  #uriOf(name: string): string {
    return pathToFileURL(path.join(this.#folder, name)).href;
  }

  #read(name: string): string {
    return fs.readFileSync(path.join(this.#folder, name), "utf8");
  }
}
