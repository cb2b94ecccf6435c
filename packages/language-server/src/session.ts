import { messageOf } from "@polyglint/host";
import { Superseded, Supervisor } from "@polyglint/host/live";
import type { Diagnostic } from "vscode-languageserver";
import type { DocumentService } from "./document-service.js";
import type { OpenDocument } from "./open-document.js";

export interface Editor {
  publish(uri: string, version: number | undefined, diagnostics: Diagnostic[]): void;
  show(message: string): void;
  log(message: string): void;
  /** Whether it tells of changes to a path. */
  watches(absolute: string): boolean;
}

interface Versioned extends OpenDocument {
  version: number;
}

/** Keeps the diagnostics of the open documents up to date: first of those that were edited, then of their dependents. */
export class Session {
  readonly #editor: Editor;
  readonly #supervisor: Supervisor<DocumentService>;
  readonly #documents = new Map<string, Versioned>();
  /** The documents of which the linting process has yet to hear that they changed or closed. */
  readonly #unsent = new Set<string>();
  /** The latest edit last. */
  readonly #edited = new Set<string>();
  #unchecked: string[] = [];
  /** Trying these again at each keystroke elsewhere would cost a new process each time. */
  readonly #deadly = new WeakSet<Versioned>();
  readonly #said = new Set<string>();
  #isBusy = false;

  constructor(editor: Editor, { entry, watchesIgnored }: { entry: string; watchesIgnored: boolean }) {
    this.#editor = editor;
    this.#supervisor = new Supervisor({
      entry,
      sharesStdout: false,
      watchesIgnored,
      isWatchedElsewhere: (absolute) => editor.watches(absolute),
      onChange: (isNewSetup) => (isNewSetup ? this.restart() : this.#checkAll()),
      onTrouble: (message) => this.#sayOnce("show", message),
    });
  }

  set(document: Versioned): void {
    const { uri } = document;
    this.#documents.set(uri, document);
    this.#unsent.add(uri);
    this.#edited.delete(uri);
    this.#edited.add(uri);
    this.#checkAll();
  }

  close(uri: string): void {
    if (!this.#documents.delete(uri)) return;
    this.#unsent.add(uri);
    this.#editor.publish(uri, undefined, []);
    this.#checkAll();
  }

  fileChanged(absolute: string): void {
    this.#supervisor.noteChange(absolute);
  }

  /** Loads configs and plugins anew, and lints all that is open. */
  restart(): void {
    this.#supervisor.reset();
    this.#said.clear();
    for (const [uri, document] of this.#documents) this.#documents.set(uri, { ...document });
    this.#checkAll();
  }

  get(uri: string): Readonly<Versioned> | undefined {
    return this.#documents.get(uri);
  }

  /** Nothing if the document has changed by the time of the answer, or cannot be linted, which its check will say. */
  async ask<T>(uri: string, question: (linter: Supervisor<DocumentService>) => Promise<T>): Promise<T | undefined> {
    const document = this.#documents.get(uri);
    if (!document || this.#deadly.has(document)) return undefined;
    try {
      const answer = await question(this.#linter());
      return this.#documents.get(uri)?.version === document.version ? answer : undefined;
    } catch (error) {
      if (error instanceof Superseded) return this.ask(uri, question);
      this.#sayOnce("show", messageOf(error));
      return undefined;
    }
  }

  /** The linting process, once it has been told of the buffers as they are now. */
  #linter(): Supervisor<DocumentService> {
    const uris = [...(this.#supervisor.isRunning ? this.#unsent : this.#documents.keys())];
    this.#unsent.clear();
    const changed = uris.flatMap((uri) => this.#documents.get(uri) ?? []);
    const closed = uris.filter((uri) => !this.#documents.has(uri));
    // If it fails, so does the call that follows.
    if (uris.length > 0) this.#supervisor.call("update", changed, closed).catch(() => {});
    return this.#supervisor;
  }

  #checkAll(): void {
    this.#unchecked = [...this.#documents.keys()];
    if (!this.#isBusy) void this.#work();
  }

  /** One document at a time, so that a keystroke never waits for more than one. */
  async #work(): Promise<void> {
    this.#isBusy = true;
    for (let uri; (uri = [...this.#edited].at(-1) ?? this.#unchecked.pop()) !== undefined;) {
      this.#edited.delete(uri);
      const document = this.#documents.get(uri);
      if (document && !this.#deadly.has(document)) await this.#check(document);
    }
    this.#isBusy = false;
  }

  async #check(document: Versioned): Promise<void> {
    const { uri, version } = document;
    let diagnostics: Diagnostic[] | undefined;
    try {
      const verdict = await this.#linter().call("check", uri);
      for (const notice of verdict?.notices ?? []) this.#sayOnce("log", notice);
      diagnostics = verdict?.diagnostics;
    } catch (error) {
      if (error instanceof Superseded) return;
      if (!this.#supervisor.isRunning) this.#deadly.add(document);
      this.#sayOnce("show", messageOf(error));
      diagnostics = [];
    }
    if (diagnostics && this.#documents.get(uri) === document) this.#editor.publish(uri, version, diagnostics);
  }

  #sayOnce(how: "show" | "log", message: string): void {
    if (!this.#said.has(message)) this.#editor[how](message);
    this.#said.add(message);
  }
}
