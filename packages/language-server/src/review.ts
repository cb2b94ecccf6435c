import type { Fix, LintMessage, LintResult } from "@polyglint/core";
import { type Dependency, disablingEdit, runTask } from "@polyglint/core/engine";
import { type LintChoice, type Linted, lintSource, noticesOf, type Target } from "@polyglint/host";
import { explainRule, findRule } from "@polyglint/host/explain";
import type { LiveWorkspace } from "@polyglint/host/live";
import type { Diagnostic, Hover, Range, TextEdit } from "vscode-languageserver";
import { meets, Positions } from "./positions.js";

/** Each costs a run of the rules, and a selection may take in a whole file. */
const MAX_DISABLE_ACTIONS = 8;

export interface Action {
  title: string;
  edits: TextEdit[];
  diagnostics?: Diagnostic[];
  isPreferred?: boolean;
}

interface Problem {
  message: LintMessage;
  diagnostic: Diagnostic;
}

export interface Subject {
  text: string;
  target: Target;
  workspace: LiveWorkspace;
  choice: LintChoice;
}

/** The verdict on one version of a document, and what an editor can do about it. */
export class Review {
  readonly dependencies: ReadonlySet<Dependency> | undefined;
  readonly notices: string[];
  readonly #subject: Subject;
  readonly #messages: LintMessage[];
  readonly #positions: Positions;
  readonly #problems: Problem[];

  /** `shownOf` picks among the result's messages. */
  static async of(subject: Subject, shownOf: (result: LintResult) => LintMessage[]): Promise<Review> {
    const { text, target, workspace, choice } = subject;
    const linted = await lintSource(text, target, workspace.store, choice);
    const shown = shownOf(linted.outcome.result);
    await target.language.code.load();
    return new Review(subject, linted, shown);
  }

  private constructor(subject: Subject, { outcome, dependencies }: Linted, shown: LintMessage[]) {
    this.dependencies = dependencies;
    this.notices = noticesOf([outcome]);
    this.#subject = subject;
    this.#messages = outcome.result.messages;
    this.#positions = new Positions(subject.text, subject.target.language.language.lineBreak);
    this.#problems = shown.map((message) => ({ message, diagnostic: this.#diagnosticOf(message) }));
  }

  get diagnostics(): Diagnostic[] {
    return this.#problems.map(({ diagnostic }) => diagnostic);
  }

  /** Fixes first, then suggestions, then ways to disable a rule. */
  async quickFixes(range: Range): Promise<Action[]> {
    const problems = this.#problemsIn(range);
    const actionOf = (title: string, fixes: readonly Fix[], { diagnostic }: Problem): Action => ({
      title,
      edits: fixes.map((fix) => this.#positions.editOf(fix)),
      diagnostics: [diagnostic],
    });
    const actions: Action[] = [];
    for (const problem of problems) {
      const { fix, message } = problem.message;
      if (fix) actions.push({ ...actionOf(`Fix: ${message}`, [fix], problem), isPreferred: true });
    }
    for (const problem of problems) {
      for (const { desc, fix } of problem.message.suggestions ?? []) actions.push(actionOf(desc, [fix], problem));
    }

    const { text, target, workspace } = this.#subject;
    const distinct = new Map(problems.map((problem) => [`${problem.message.line} ${problem.message.ruleId}`, problem]));
    for (const problem of [...distinct.values()].slice(0, MAX_DISABLE_ACTIONS)) {
      const job = { ...target, text, project: workspace.store.open(target.configs) };
      const fixes = await runTask(disablingEdit(job, problem.message, this.#messages));
      const extent = fixes?.length === 1 ? "for this line" : "around this line";
      if (fixes) actions.push(actionOf(`Disable ${problem.message.ruleId} ${extent}`, fixes, problem));
    }
    return actions;
  }

  /** What `--fix` would do. */
  async fixAll(): Promise<Action | undefined> {
    if (!this.#problems.some(({ message }) => message.fix)) return undefined;
    const { text, target, workspace, choice } = this.#subject;
    const { output } = (await lintSource(text, target, workspace.store, { ...choice, fix: true })).outcome.result;
    if (output === undefined) return undefined;
    return { title: "Fix all that Polyglint can fix", edits: [this.#positions.editTo(output)] };
  }

  /** What `--explain` says of each rule that has a problem there. */
  async explain(range: Range): Promise<Hover | undefined> {
    const problems = this.#problemsIn(range).filter(({ message }) => message.ruleId !== null);
    const { registry } = this.#subject.target.configs;
    const ids = [...new Set(problems.map(({ message }) => message.ruleId!))].filter((id) => registry.rule(id));
    const texts = await Promise.all(ids.map(async (id) => explainRule(await findRule(id, registry))));
    if (texts.length === 0) return undefined;
    return { contents: { kind: "markdown", value: texts.join("\n") }, range: problems.at(-1)!.diagnostic.range };
  }

  #problemsIn(range: Range): Problem[] {
    return this.#problems.filter(({ diagnostic }) => meets(diagnostic.range, range));
  }

  #diagnosticOf(message: LintMessage): Diagnostic {
    const { ruleId, severity } = message;
    return {
      range: this.#positions.rangeOf(message),
      severity: severity === 2 ? 1 : 2,
      message: message.message,
      source: "polyglint",
      ...(ruleId !== null && { code: ruleId }),
    };
  }
}
