import { spawnSync } from "node:child_process";
import { featuresOf } from "../../packages/language-server/src/client-features.js";
import { withoutMarkdown } from "../../packages/language-server/src/plain-text.js";
import { editor, eventually, rangeOf } from "../support/editor.js";
import { EXECUTABLE, project } from "../support/project.js";

/** Sends all messages at once, and ends the input. */
function converse(messages, tail = "") {
  const bodies = messages.map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }));
  const input = bodies.map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`).join("") + tail;
  const { stdout, status } = spawnSync(process.execPath, [EXECUTABLE, "--lsp"], {
    input,
    cwd: project().root,
    encoding: "utf8",
  });
  const replies = stdout
    .split(/Content-Length: \d+\r\n\r\n/)
    .slice(1)
    .map((body) => JSON.parse(body));
  return { status, replies: replies.map(({ id, method, error, result }) => [id ?? method, error?.code ?? result]) };
}

describe("the lifecycle", () => {
  const textDocument = { uri: "untitled:a", languageId: "javascript", version: 1, text: "debugger;" };
  const initialize = (id) => ({ id, method: "initialize", params: { processId: null, capabilities: {} } });
  const hover = (id) => ({ id, method: "textDocument/hover", params: { textDocument, position: rangeOf(0, 0).start } });
  const shutdown = (id) => ({ id, method: "shutdown" });
  // Closing a document is answered at once, with empty diagnostics.
  const visit = ["didOpen", "didClose"].map((name) => ({ method: `textDocument/${name}`, params: { textDocument } }));
  const exit = { method: "exit" };

  it("refuses requests and drops notifications before initialize and after shutdown", () => {
    const early = [hover(1), shutdown(2), ...visit];
    const late = [hover(7), initialize(8), shutdown(9), ...visit];
    expect(converse([...early, initialize(3), initialize(4), hover(5), shutdown(6), ...late, exit])).toEqual({
      status: 0,
      replies: [
        [1, -32002],
        [2, -32002],
        [3, expect.any(Object)],
        [4, -32600],
        [5, null],
        [6, null],
        [7, -32600],
        [8, -32600],
        [9, -32600],
      ],
    });
  });

  it("takes another initialize after one that failed", () => {
    const { replies } = converse([{ id: 1, method: "initialize" }, hover(2), initialize(3)]);
    expect(replies).toEqual([
      [1, expect.any(Number)],
      [2, -32002],
      [3, expect.any(Object)],
    ]);
  });

  it.each([
    [1, "exit alone", [exit]],
    [1, "exit without shutdown", [initialize(1), exit]],
    [1, "a refused shutdown", [shutdown(1), exit]],
    [0, "shutdown and the end of the input", [initialize(1), shutdown(2)]],
    [1, "half a message", [initialize(1)], "Content-Length: 999\r\n\r\n{"],
  ])("ends with %i after %s", (status, _, messages, tail) => {
    expect(converse(messages, tail).status).toBe(status);
  });
});

it("serves a client that takes only plain text, commands and diagnostics without a version", async () => {
  const capabilities = {
    textDocument: { hover: { contentFormat: ["plaintext"] }, codeAction: {}, publishDiagnostics: {} },
    workspace: { applyEdit: true },
  };
  const config = { "polyglint.config.json": { rules: { "no-var": 2 } } };
  const { connection, notify, uriOf, seen, hover, actions } = await editor(config, { capabilities });
  const uri = uriOf("a.mjs");
  notify("textDocument/didOpen", { textDocument: { uri, languageId: "", version: 1, text: "var a = 1;" } });
  await eventually(() => expect(seen.published).toHaveLength(1));
  expect(seen.published[0]).not.toHaveProperty("version");

  const { contents } = await hover("a.mjs", 0, 1);
  expect(contents).toEqual({ kind: "plaintext", value: expect.stringMatching(/^no-var\n[^`#]+\nMessages\n[^#]+$/) });

  const applied = [];
  connection.onRequest("workspace/applyEdit", ({ edit }) => ({ applied: applied.push(edit) > 0 }));
  const [fix] = await actions("a.mjs", rangeOf(0, 1));
  expect(Object.keys(fix)).toEqual(["title", "command", "arguments"]);
  await connection.sendRequest("workspace/executeCommand", fix);
  expect(applied).toEqual(fix.arguments);
  expect(applied[0].changes[uri][0].newText).toMatch(/^let/);
  await expect(connection.sendRequest("workspace/executeCommand", { command: fix.command })).rejects.toMatchObject({
    code: -32602,
  });
});

it("marks no fix as preferred for a client that does not know the mark", async () => {
  const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } };
  const config = { "polyglint.config.json": { rules: { "no-var": 2 } } };
  const { open, actions, after } = await editor(config, { capabilities: { textDocument: { codeAction } } });
  await open("a.mjs", "var a = 1;");
  const [fix] = await actions("a.mjs", rangeOf(0, 1));
  expect(after("a.mjs", fix)).toBe("let a = 1;");
  expect(fix).not.toHaveProperty("isPreferred");
});

it.each([
  [{ hover: {} }, { markdown: false }],
  [{ hover: { contentFormat: ["plaintext", "markdown"] } }, { markdown: false }],
  [{ hover: { contentFormat: ["html", "markdown", "plaintext"] } }, { markdown: true }],
  [{ codeAction: {} }, { actions: "none" }],
  [{ codeAction: { isPreferredSupport: true } }, { preferredActions: true }],
  [{ publishDiagnostics: { versionSupport: true } }, { versionedDiagnostics: true }],
])("reads the capabilities %j", (textDocument, features) => {
  expect(featuresOf({ textDocument })).toMatchObject(features);
});

it("keeps code whole in plain text", () => {
  const markdown = "## A\n\nUse `b` or `` `c` ``.\n\n````js\n# d\n```\n`e`\n````\n";
  expect(withoutMarkdown(markdown)).toBe("A\n\nUse b or `c`.\n\n    # d\n    ```\n    `e`\n");
});
