import { spawn } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node.js";
import { EXECUTABLE, project } from "./project.js";

export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 10 });

/** A project, and the real language server behind a real protocol client. */
export async function editor(files, { capabilities = {}, folders = ["."], args = [], initializationOptions } = {}) {
  const folder = project(files);
  const server = spawn(process.execPath, [EXECUTABLE, "--lsp", "--stdio", `--clientProcessId=${process.pid}`, ...args]);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const seen = { published: [], shown: [], logged: [], registered: [], errors: [], stderr: "" };
  const buffers = new Map();
  const uriOf = (name) => (/^\w+:/.test(name) ? name : pathToFileURL(path.join(folder.root, name)).href);
  const nameOf = (uri) => [...buffers.keys()].find((name) => uriOf(name) === uri);
  const notify = (method, params) => connection.sendNotification(method, params);

  server.stderr.on("data", (chunk) => (seen.stderr += chunk));
  connection.onError(([error]) => seen.errors.push(error));
  connection.onNotification("textDocument/publishDiagnostics", (params) => {
    seen.published.push({ name: nameOf(params.uri), ...params });
  });
  connection.onNotification("window/showMessage", ({ message }) => void seen.shown.push(message));
  connection.onNotification("window/logMessage", ({ message }) => void seen.logged.push(message));
  connection.onRequest("client/registerCapability", (params) => void seen.registered.push(...params.registrations));
  connection.listen();
  onTestFinished(() => {
    connection.dispose();
    server.kill();
    expect(seen.errors).toEqual([]);
  });

  const workspaceFolders = folders.map((name) => ({ name, uri: uriOf(name) }));
  await connection.sendRequest("initialize", {
    processId: null,
    capabilities,
    workspaceFolders,
    initializationOptions,
  });
  await notify("initialized", {});

  const latest = (name) => seen.published.findLast((entry) => entry.name === name);
  const request = (method, name, params) =>
    connection.sendRequest(method, { textDocument: { uri: uriOf(name) }, ...params });

  /** Waits for the diagnostics of the buffer's current version. */
  async function diagnostics(name) {
    await eventually(() => expect(latest(name)?.version).toBe(buffers.get(name).version));
    return latest(name).diagnostics;
  }

  function open(name, text = folder.read(name), languageId = "") {
    buffers.set(name, { text, version: 1 });
    notify("textDocument/didOpen", { textDocument: { uri: uriOf(name), languageId, version: 1, text } });
    return diagnostics(name);
  }

  /** `change` is the whole new text, or a range with its new text. */
  function edit(name, change) {
    const buffer = buffers.get(name);
    const whole = typeof change === "string";
    buffer.text = whole ? change : applyEdits(buffer.text, [{ range: change.range, newText: change.text }]);
    const textDocument = { uri: uriOf(name), version: ++buffer.version };
    notify("textDocument/didChange", { textDocument, contentChanges: [whole ? { text: change } : change] });
    return diagnostics(name);
  }

  return {
    ...folder,
    server,
    connection,
    seen,
    uriOf,
    notify,
    open,
    edit,
    close: (name) => notify("textDocument/didClose", { textDocument: { uri: uriOf(name) } }),
    expectCodes: (name, codes) => eventually(() => expect(codesOf(latest(name).diagnostics)).toEqual(codes)),
    hover: (name, line, character) => request("textDocument/hover", name, { position: { line, character } }),
    actions: (name, range, only) =>
      request("textDocument/codeAction", name, { range, context: { diagnostics: [], only } }),
    /** The buffer's text as an action would leave it. */
    after: (name, { edit }) =>
      applyEdits(buffers.get(name).text, edit.changes?.[uriOf(name)] ?? edit.documentChanges[0].edits),
  };
}

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code ?? "syntax");

export function rangeOf(line, character, endLine = line, endCharacter = character) {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}

function applyEdits(text, edits) {
  const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
  const at = ({ line, character }) => starts[line] + character;
  return edits
    .toSorted((a, b) => at(b.range.start) - at(a.range.start))
    .reduce((done, { range, newText }) => done.slice(0, at(range.start)) + newText + done.slice(at(range.end)), text);
}
