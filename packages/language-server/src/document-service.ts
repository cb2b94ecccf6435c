import type { LintMessage, LintResult } from "@polyglint/core";
import { usualExtension } from "@polyglint/core/engine";
import {
  type Distribution,
  type LintChoice,
  openBaseline,
  type Suppressions,
  type Target,
  type WorkspaceOptions,
} from "@polyglint/host";
import { isReachable, LiveWorkspace, type Notify, type Service } from "@polyglint/host/live";
import path from "node:path";
import type { Diagnostic, Hover, Range } from "vscode-languageserver";
import type { OpenDocument } from "./open-document.js";
import { type Action, Review } from "./review.js";

export interface DocumentSettings {
  distribution: Distribution;
  /** The options of a run in that folder. */
  optionsAt(root: string): WorkspaceOptions;
  choice: Pick<LintChoice, "maxFileSize" | "errorsOnly">;
}

interface Entry {
  document: OpenDocument;
  /** `null` if the document is ignored or in no language. */
  review?: Review | null;
  /** Whether the editor has the review's diagnostics. */
  isDelivered?: boolean;
}

export interface Verdict {
  diagnostics: Diagnostic[];
  notices: string[];
}

/** The open documents, in the linting process. */
export class DocumentService implements Service {
  readonly #settings: DocumentSettings;
  readonly #notify: Notify;
  readonly #entries = new Map<string, Entry>();
  readonly #workspaces = new Map<string, LiveWorkspace>();
  readonly #baselines = new Map<LiveWorkspace, Suppressions | undefined>();

  constructor(settings: DocumentSettings, notify: Notify) {
    this.#settings = settings;
    this.#notify = notify;
  }

  update(changed: OpenDocument[], closed: string[]): void {
    for (const uri of closed) {
      this.#setBuffer(this.#entries.get(uri)?.document.filePath, undefined);
      this.#entries.delete(uri);
    }
    for (const document of changed) {
      this.#entries.set(document.uri, { document });
      this.#setBuffer(document.filePath, document.text);
    }
  }

  filesChanged(paths: string[]): void {
    for (const workspace of this.#workspaces.values()) workspace.diskChanged(paths);
  }

  /** Nothing if the last verdict that was given still stands. */
  async check(uri: string): Promise<Verdict | undefined> {
    const review = await this.#reviewOf(uri);
    const entry = this.#entries.get(uri);
    if (!entry || entry.isDelivered) return undefined;
    entry.isDelivered = true;
    return { diagnostics: review?.diagnostics ?? [], notices: review?.notices ?? [] };
  }

  async quickFixes(uri: string, range: Range): Promise<Action[]> {
    return (await this.#reviewOf(uri))?.quickFixes(range) ?? [];
  }

  async fixAll(uri: string): Promise<Action | undefined> {
    return (await this.#reviewOf(uri))?.fixAll();
  }

  async explain(uri: string, range: Range): Promise<Hover | undefined> {
    return (await this.#reviewOf(uri))?.explain(range);
  }

  async #reviewOf(uri: string): Promise<Review | null> {
    const entry = this.#entries.get(uri);
    if (!entry || entry.review === null) return null;
    const { document } = entry;
    const workspace = this.#workspaceAt(document.root);
    if (entry.review && workspace.isCurrent(entry.review)) return entry.review;

    delete entry.review;
    entry.isDelivered = false;
    const target = await targetOf(document, workspace);
    if (!target) return (entry.review = null);
    if (!this.#baselines.has(workspace)) this.#baselines.set(workspace, await openBaseline(workspace));
    const baseline = this.#baselines.get(workspace);
    const choice = { ...this.#settings.choice, baseline: baseline?.allowances };
    const subject = { text: document.text, target, workspace, choice };
    return (entry.review = await Review.of(subject, (result) => this.#shownOf(result, baseline)));
  }

  /** As on the command line. */
  #shownOf(result: LintResult, baseline: Suppressions | undefined): LintMessage[] {
    const { messages } = baseline?.apply(result) ?? result;
    return this.#settings.choice.errorsOnly ? messages.filter(({ severity }) => severity === 2) : messages;
  }

  #workspaceAt(root: string): LiveWorkspace {
    let workspace = this.#workspaces.get(root);
    if (!workspace) {
      const { optionsAt, distribution } = this.#settings;
      this.#workspaces.set(root, (workspace = new LiveWorkspace(optionsAt(root), distribution, this.#notify)));
      for (const { document } of this.#entries.values()) {
        if (document.filePath !== undefined) workspace.setBuffer(document.filePath, document.text);
      }
    }
    return workspace;
  }

  /** In all workspaces, as one may use the schema of another. */
  #setBuffer(filePath: string | undefined, text: string | undefined): void {
    if (filePath === undefined) return;
    for (const workspace of this.#workspaces.values()) workspace.setBuffer(filePath, text);
  }
}

async function targetOf(document: OpenDocument, workspace: LiveWorkspace): Promise<Target | undefined> {
  const { filePath, root, languageId } = document;
  // An installed package may have brought a config along, which is not to be run.
  if (filePath && !workspace.options.noIgnore && !isReachable(root, filePath)) return undefined;
  const configs = await workspace.configs.forFolder(filePath === undefined ? root : path.dirname(filePath));
  if (filePath !== undefined) {
    return workspace.ignores.covers(filePath, false, configs)
      ? undefined
      : workspace.languages.named(filePath, configs);
  }
  const language = configs.registry.language(languageId);
  const named = configs.registry.languages.flatMap(({ manifest }) => Object.entries(manifest.editorIds ?? {}));
  const extension = new Map(named).get(languageId) ?? (language && usualExtension(language.manifest));
  if (extension === undefined) return undefined;
  const target = workspace.languages.named(path.join(root, `untitled${extension}`), configs);
  if (!language) return target;
  return {
    filePath: path.join(root, "untitled"),
    configs,
    selection: undefined,
    origin: workspace,
    ...target,
    language,
  };
}
