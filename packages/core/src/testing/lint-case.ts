import assert from "node:assert/strict";
import { runAtOnce } from "../config/loading.js";
import type { LintMessage } from "../contracts/result.js";
import type { ReportDescriptor, Rule } from "../contracts/rule.js";
import { lintText } from "../lint/lint-text.js";
import { PLACEHOLDER } from "../lint/report.js";
import type { Source } from "../source/source-code.js";
import { jobOf, type Subject } from "./case-job.js";
import type { Setting, ValidCase } from "./cases.js";
import { withEslintView } from "./eslint-view.js";
import { PrivateKeyWatch } from "./private-keys.js";
import { snapshotTree } from "./tree-snapshot.js";

/** Lints one case with one rule, and fails if the rule misbehaves on the way. `what` is what errors call the text. */
export function lintCase(
  config: Setting,
  testCase: ValidCase,
  subject: Required<Subject>,
  what: string,
): LintMessage[] {
  const [id, rule] = subject.rule;
  const keys = new PrivateKeyWatch(subject.language);
  const findChanges: (() => string | undefined)[] = [];
  const unfilled: string[] = [];
  const watched: Rule = {
    ...rule,
    create(context) {
      const view = subject.language.hasEslintView ? withEslintView(context) : context;
      const source = context.sourceCode as Source;
      keys.watch(source);
      findChanges.push(snapshotTree(source, subject.language.scratchKeys));
      return rule.create({
        ...view,
        report(report, ...rest) {
          unfilled.push(...unfilledIn(report, rule, testCase));
          context.report(report, ...rest);
        },
      });
    },
  };

  const { messages } = runAtOnce(lintText(jobOf(config, testCase, { language: keys.language, rule: [id, watched] })));
  const fatal = messages.find((message) => message.fatal);
  if (fatal) {
    const heading = fatal.crashed ? `${what} cannot be linted` : `${what} does not parse`;
    assert.fail(`${heading}. ${fatal.message} (${fatal.line}:${fatal.column})\n${testCase.code}\n${fatal.stack ?? ""}`);
  }
  if (keys.offence) throw keys.offence;
  const change = findChanges.map((find) => find()).find(Boolean);
  if (change) assert.fail(`The rule changes the tree, which other rules share: \`${change}\` is not what it was.`);
  if (unfilled.length > 0) assert.fail(unfilled[0]);
  return messages;
}

interface AnyWording {
  messageId?: string;
  message?: string;
  desc?: string;
  data?: Readonly<Record<string, unknown>>;
}

function unfilledIn(report: ReportDescriptor, { meta }: Rule, { code }: ValidCase): string[] {
  const wordings: AnyWording[] = [report, ...(report.suggest ?? [])];
  return wordings.flatMap(({ messageId, message, desc, data }) => {
    const template = (messageId ? meta?.messages?.[messageId] : (message ?? desc)) ?? "";
    // A text that the rule puts together may quote code that has such braces.
    const isQuoted = (placeholder: string): boolean => !messageId && code.includes(placeholder);
    return [...template.matchAll(PLACEHOLDER)]
      .filter(([placeholder, name]) => data?.[name!] === undefined && !isQuoted(placeholder))
      .map(([placeholder]) => `The report's \`data\` does not fill ${placeholder} in "${template}"`);
  });
}
