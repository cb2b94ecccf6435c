import assert from "node:assert/strict";
import { applyFixes, type FixableMessage } from "../fixes/apply.js";
import type { LintMessage, Suggestion } from "../lint/result.js";
import type { Example, Rule } from "../rules/contract.js";
import { interpolate } from "../rules/report.js";
import type { Cases, ExpectedError, ExpectedSuggestion, InvalidCase, ValidCase } from "./cases.js";
import { lintCase, type TesterConfig } from "./lint-case.js";

type Register = (name: string, body: () => void) => unknown;
type Lint = (code: string) => LintMessage[];

const runAtOnce: Register = (_, body) => body();
const runner = globalThis as { describe?: Register; it?: Register & { only?: Register } };

/** Tests a rule in any language, with cases in ESLint's format. */
export class RuleTester {
  /** Default: the test runner's globals, or else the cases run at once and the first failure throws. */
  static describe: Register | undefined;
  static it: Register | undefined;
  static itOnly: Register | undefined;
  readonly #config: TesterConfig;

  constructor(config: TesterConfig) {
    this.#config = config;
  }

  run(name: string, rule: Rule, { valid, invalid }: Cases): void {
    describe(name, () => {
      for (const testCase of valid.map(toCase)) {
        this.#test("valid", name, rule, testCase, (lint) => assert.deepEqual(lint(testCase.code), []));
      }
      for (const testCase of invalid) {
        this.#test("invalid", name, rule, testCase, (lint) => checkInvalid(testCase, rule, lint));
      }
    });
  }

  /** Checks that the rule reports each of its `docs.bad` examples, with edits that parse, and none of `docs.good`. */
  runExamples(name: string, rule: Rule): void {
    const { bad = [], good = [] } = rule.meta?.docs ?? {};
    describe(name, () => {
      for (const example of good.map(toCase)) {
        this.#test("good", name, rule, example, (lint) => assert.deepEqual(lint(example.code), []));
      }
      for (const example of bad.map(toCase)) {
        this.#test("bad", name, rule, example, (lint) => {
          const messages = lint(example.code);
          assert.ok(messages.length > 0, "The rule reports nothing.");
          fixedText(example.code, messages, rule, lint);
        });
      }
    });
  }

  #test(kind: string, name: string, rule: Rule, testCase: ValidCase, check: (lint: Lint) => void): void {
    const only = testCase.only ? (RuleTester.itOnly ?? runner.it?.only) : undefined;
    const lint: Lint = (code) => {
      const messages = lintCase(this.#config, name, rule, { ...testCase, code });
      const fatal = messages.find((message) => message.fatal);
      if (fatal) assert.fail(`${fatal.message} (${fatal.line}:${fatal.column}) in:\n${code}\n${fatal.stack ?? ""}`);
      return messages;
    };
    (only ?? RuleTester.it ?? runner.it ?? runAtOnce)(`${kind}: ${testCase.name ?? testCase.code}`, () => check(lint));
  }
}

function describe(name: string, body: () => void): void {
  (RuleTester.describe ?? runner.describe ?? runAtOnce)(name, body);
}

function toCase(testCase: ValidCase | Example): ValidCase {
  return typeof testCase === "string" ? { code: testCase } : testCase;
}

function checkInvalid({ code, errors, output }: InvalidCase, rule: Rule, lint: Lint): void {
  const count = typeof errors === "number" ? errors : errors?.length;
  assert.ok(count > 0, "An invalid case must expect at least one problem.");
  const messages = lint(code);
  const listed = messages.map(({ line, column, message }) => `\n  ${line}:${column} ${message}`).join("");
  assert.equal(messages.length, count, `Expected ${count} problem(s), got ${messages.length}:${listed}`);

  if (typeof errors !== "number") {
    errors.forEach((error, index) => {
      const expected = typeof error === "string" || error instanceof RegExp ? { message: error } : error;
      checkError(messages[index]!, expected, rule, code);
    });
  }
  assert.equal(fixedText(code, messages, rule, lint), output ?? code);
}

function checkError(actual: LintMessage, expected: ExpectedError, rule: Rule, code: string): void {
  checkWording({ messageId: actual.messageId, text: actual.message }, expected, expected.message, rule);
  for (const key of ["line", "column", "endLine", "endColumn"] as const) {
    if (key in expected)
      assert.equal(actual[key], expected[key], `\`${key}\` is ${actual[key]}, not ${expected[key]}.`);
  }

  const { suggestions } = expected;
  if (suggestions === undefined) return;
  const offered = actual.suggestions ?? [];
  const count = typeof suggestions === "number" ? suggestions : suggestions.length;
  assert.equal(offered.length, count, `Expected ${count} suggestion(s), got ${offered.length}.`);
  if (typeof suggestions !== "number") {
    suggestions.forEach((suggestion, index) => checkSuggestion(offered[index]!, suggestion, rule, code));
  }
}

function checkSuggestion(actual: Suggestion, expected: ExpectedSuggestion, rule: Rule, code: string): void {
  checkWording({ messageId: actual.messageId, text: actual.desc }, expected, expected.desc, rule);
  assert.equal(applyFixes(code, [actual]).output, expected.output);
}

function checkWording(
  actual: { messageId: string | undefined; text: string },
  { messageId, data }: Pick<ExpectedError, "messageId" | "data">,
  text: string | RegExp | undefined,
  rule: Rule,
): void {
  if (messageId !== undefined) assert.equal(actual.messageId, messageId);
  if (data) assert.equal(actual.text, interpolate(rule.meta?.messages?.[actual.messageId ?? ""] ?? "", data));
  if (typeof text === "string") assert.equal(actual.text, text);
  else if (text) assert.match(actual.text, text);
}

/** The text after one pass of fixes. It, and the text after each suggestion, must parse. */
function fixedText(code: string, messages: LintMessage[], { meta }: Rule, lint: Lint): string {
  const fixable = messages.filter((message): message is FixableMessage => !!message.fix);
  const suggestions = messages.flatMap((message) => message.suggestions ?? []);
  assert.ok(fixable.length === 0 || meta?.fixable, "A rule that fixes must set `meta.fixable`.");
  assert.ok(suggestions.length === 0 || meta?.hasSuggestions, "A rule that suggests must set `meta.hasSuggestions`.");

  for (const suggestion of suggestions) lint(applyFixes(code, [suggestion]).output);
  const { output } = applyFixes(code, fixable);
  if (output !== code) lint(output);
  return output;
}
