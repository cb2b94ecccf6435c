import type { LintMessage, LintResult } from "@polyglint/core";
import path from "node:path";
import type { Diagnostic, Hover, Range } from "vscode-languageserver";
import { findSuppressionsFolder } from "../ci/suppressions-folder.js";
import type { Suppressions } from "../ci/suppressions.js";
import type { Flags } from "../command-line/flags.js";
import { workspaceOptions } from "../command-line/workspace-options.js";
import { isReachable } from "../live/changes.js";
import { LiveWorkspace } from "../live/live-workspace.js";
import type { Notify, Service } from "../live/protocol.js";
import type { Target } from "../run/targets.js";
import { usualExtension } from "../run/workspace.js";
import type { OpenDocument } from "./open-document.js";
import { type Action, Review } from "./review.js";

/** For the protocol's language ids that are not our names of languages. */
const EXTENSIONS = new Map([
  ["javascript", ".js"],
  ["javascriptreact", ".jsx"],
  ["typescript", ".ts"],
  ["typescriptreact", ".tsx"],
]);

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
  readonly #flags: Flags;
  readonly #notify: Notify;
  readonly #entries = new Map<string, Entry>();
  readonly #workspaces = new Map<string, LiveWorkspace>();
  readonly #baselines = new Map<LiveWorkspace, Suppressions | undefined>();

  constructor(flags: Flags, notify: Notify) {
    this.#flags = flags;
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
    const choice = { maxFileSize: this.#flags.maxFileSize, errorsOnly: this.#flags.quiet };
    const subject = { text: document.text, target, workspace, choice };
    return (entry.review = await Review.of(subject, (result) => this.#shownOf(result, workspace)));
  }

  /** As on the command line. */
  async #shownOf(result: LintResult, workspace: LiveWorkspace): Promise<LintMessage[]> {
    if (!this.#baselines.has(workspace)) this.#baselines.set(workspace, await baselineOf(workspace));
    const { messages } = this.#baselines.get(workspace)?.apply(result) ?? result;
    return this.#flags.quiet ? messages.filter(({ severity }) => severity === 2) : messages;
  }

  #workspaceAt(root: string): LiveWorkspace {
    let workspace = this.#workspaces.get(root);
    if (!workspace) {
      this.#workspaces.set(root, (workspace = new LiveWorkspace(workspaceOptions(this.#flags, root), this.#notify)));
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

async function baselineOf(workspace: LiveWorkspace): Promise<Suppressions | undefined> {
  const folder = findSuppressionsFolder(workspace.cwd);
  return folder === undefined ? undefined : new (await import("../ci/suppressions.js")).Suppressions(folder, workspace);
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
  const extension = EXTENSIONS.get(languageId) ?? (language && usualExtension(language));
  if (extension === undefined) return undefined;
  const target = workspace.languages.named(path.join(root, `untitled${extension}`), configs);
  if (!language) return target;
  return {
    filePath: path.join(root, "untitled"),
    configs,
    selection: undefined,
    origin: workspace.options,
    ...target,
    language,
  };
}
