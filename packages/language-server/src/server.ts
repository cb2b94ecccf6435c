import type { Distribution } from "@polyglint/host";
import { isReachable } from "@polyglint/host/live";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  type ExecuteCommandParams,
  type Hover,
  type HoverParams,
  type InitializeParams,
  type InitializeResult,
  MarkupContent,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  WorkspaceEdit,
} from "vscode-languageserver/node.js";
import { type ClientFeatures, featuresOf } from "./client-features.js";
import { APPLY_EDIT, codeActions, FIX_ALL, QUICK_FIX } from "./code-actions.js";
import { Lifecycle } from "./lifecycle.js";
import { locate, pathOf } from "./open-document.js";
import { withoutMarkdown } from "./plain-text.js";
import { Session } from "./session.js";

export interface ServerOptions {
  distribution: Distribution;
  /** The path of the module that calls `serveDocuments`. */
  entry: string;
  watchesIgnored: boolean;
}

/** A language server on stdio. The client ends it. */
export function serveEditor(options: ServerOptions): Promise<never> {
  new Server(new Lifecycle(process.stdin, process.stdout), options).listen();
  return new Promise(() => {});
}

class Server {
  readonly #lifecycle: Lifecycle;
  readonly #connection: Connection;
  readonly #distribution: Distribution;
  readonly #documents = new TextDocuments(TextDocument);
  readonly #session: Session;
  #client: ClientCapabilities = {};
  #features = featuresOf({});
  #folders: string[] = [];
  #clientWatches = false;

  constructor(lifecycle: Lifecycle, options: ServerOptions) {
    const { connection } = lifecycle;
    this.#lifecycle = lifecycle;
    this.#distribution = options.distribution;
    this.#connection = connection;
    this.#session = new Session(
      {
        publish: (uri, version, diagnostics) => {
          if (!lifecycle.isServing) return;
          const namesVersion = version !== undefined && this.#features.versionedDiagnostics;
          void connection.sendDiagnostics({ uri, diagnostics, ...(namesVersion && { version }) });
        },
        show: (message) =>
          void connection.sendNotification(ShowMessageNotification.type, {
            type: MessageType.Error,
            message: `Polyglint: ${message}`,
          }),
        log: (message) => connection.console.warn(message),
        // Editors leave out node_modules, and all that lies outside their folders.
        watches: (absolute) => this.#clientWatches && this.#folders.some((folder) => isReachable(folder, absolute)),
      },
      options,
    );
  }

  listen(): void {
    const [connection, documents, session] = [this.#connection, this.#documents, this.#session];
    connection.onInitialize((params) => this.#initialize(params));
    connection.onInitialized(() => this.#subscribe());
    connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => this.#fileChanged(uri)));
    documents.onDidChangeContent(({ document }) => this.#hand(document));
    documents.onDidSave(({ document }) => this.#fileChanged(document.uri));
    documents.onDidClose(({ document }) => session.close(document.uri));
    connection.onCodeAction((params) => codeActions(params, session, this.#features));
    connection.onExecuteCommand((params) => this.#execute(params));
    connection.onHover((params) => this.#hover(params));
    documents.listen(connection);
    connection.listen();
  }

  #initialize({ capabilities, workspaceFolders, rootUri, initializationOptions }: InitializeParams): InitializeResult {
    this.#client = capabilities;
    this.#features = featuresOf(capabilities);
    this.#folders = pathsOf(workspaceFolders?.length ? workspaceFolders : [{ uri: rootUri ?? "" }]);
    const { watchFiles } = (initializationOptions ?? {}) as { watchFiles?: unknown };
    this.#clientWatches = !watchFiles && capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    this.#lifecycle.begin();
    return {
      serverInfo: { name: "polyglint", version: this.#distribution.version },
      capabilities: offerTo(this.#features),
    };
  }

  async #hover({ textDocument: { uri }, position }: HoverParams): Promise<Hover | undefined> {
    const hover = await this.#session.ask(uri, (linter) =>
      linter.call("explain", uri, { start: position, end: position }),
    );
    if (!hover || this.#features.markdown || !MarkupContent.is(hover.contents)) return hover;
    return { ...hover, contents: { kind: "plaintext", value: withoutMarkdown(hover.contents.value) } };
  }

  async #execute({ command, arguments: [edit] = [] }: ExecuteCommandParams): Promise<void> {
    if (command !== APPLY_EDIT || this.#features.actions !== "commands" || !WorkspaceEdit.is(edit)) {
      throw new ResponseError(ErrorCodes.InvalidParams, `"${command}" is not a command that a code action gave.`);
    }
    await this.#connection.workspace.applyEdit({ edit });
  }

  #subscribe(): void {
    if (this.#client.workspace?.workspaceFolders) {
      this.#connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = pathsOf(removed);
        this.#folders = [...this.#folders.filter((folder) => !gone.includes(folder)), ...pathsOf(added)];
        this.#session.restart();
        for (const document of this.#documents.all()) this.#hand(document);
      });
    }
    if (!this.#clientWatches) return;
    // A schema or a plugin may have any name.
    const everything = { watchers: [{ globPattern: "**/*" }] };
    this.#connection.client.register(DidChangeWatchedFilesNotification.type, everything).catch(() => {
      this.#clientWatches = false;
      this.#session.restart();
    });
  }

  #hand(document: TextDocument): void {
    const { uri, version, languageId } = document;
    const place = locate(uri, this.#folders, this.#distribution);
    if (place) this.#session.set({ ...place, uri, version, languageId, text: document.getText() });
  }

  #fileChanged(uri: string): void {
    const absolute = pathOf(uri);
    if (absolute !== undefined) this.#session.fileChanged(absolute);
  }
}

function offerTo({ actions }: ClientFeatures): InitializeResult["capabilities"] {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    // Only a client that takes literals may be told their kinds.
    codeActionProvider: actions === "literals" ? { codeActionKinds: [QUICK_FIX, FIX_ALL] } : actions === "commands",
    ...(actions === "commands" && { executeCommandProvider: { commands: [APPLY_EDIT] } }),
    hoverProvider: true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

function pathsOf(folders: readonly { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []);
}
