import assert from "node:assert/strict";
import type { Rule } from "../contracts/rule.js";
import { withLanguage } from "./case-job.js";
import { checkInvalidShape, checkValidShape, duplicatesAmong } from "./case-shape.js";
import type { Cases, TesterConfig, ValidCase } from "./cases.js";
import { checkSchema } from "./check-schema.js";
import { expectErrors, expectNothing, expectSomething, type Trial } from "./expectations.js";
import { lintCase } from "./lint-case.js";

type Register = (name: string, body: () => Promise<void> | undefined) => unknown;

interface Group<Case> {
  kind: string;
  cases: readonly Case[];
  checkShape(testCase: Case): void;
  check(trial: Trial, testCase: Case): void;
}

const runAtOnce: Register = (_, body) => body();
const runner = globalThis as { describe?: Register; it?: Register };
const checkedRules = new WeakSet<Rule>();

/** Tests a rule in any language, with cases in ESLint's format. */
export class RuleTester {
  /** Default: the test runner's globals, or else the cases run at once and the first failure throws. */
  static describe: Register | undefined;
  static it: Register | undefined;
  /** Default: `it.only`. */
  static itOnly: Register | undefined;
  readonly #config: TesterConfig;

  constructor(config: TesterConfig) {
    if (!config?.language) throw new TypeError("RuleTester needs a language: `new RuleTester({ language })`.");
    this.#config = config;
  }

  /** Marks a case as the only one to run. */
  static only<Case extends ValidCase>(testCase: Case | string): Case | ValidCase {
    return { ...toCase(testCase), only: true };
  }

  run(name: string, rule: Rule, cases: Cases): void {
    if (!Array.isArray(cases?.valid) || !Array.isArray(cases.invalid)) {
      throw new TypeError(`The cases of "${name}" must be two lists, \`valid\` and \`invalid\`.`);
    }
    const { valid, invalid, assertionOptions = {} }: Cases = cases;
    describe(name, () => {
      this.#test(name, rule, {
        kind: "valid",
        cases: valid.map(toCase),
        checkShape: checkValidShape,
        check: expectNothing,
      });
      this.#test(name, rule, {
        kind: "invalid",
        cases: invalid,
        checkShape: checkInvalidShape,
        check: (trial, testCase) => expectErrors(trial, testCase, assertionOptions),
      });
    });
  }

  /** Checks that the rule reports each of its `docs.bad` examples, with edits that parse, and none of `docs.good`. */
  runExamples(name: string, rule: Rule): void {
    const { bad = [], good = [] } = rule.meta?.docs ?? {};
    const checkShape = checkValidShape;
    describe(name, () => {
      this.#test(name, rule, { kind: "good", cases: good.map(toCase), checkShape, check: expectNothing });
      this.#test(name, rule, { kind: "bad", cases: bad.map(toCase), checkShape, check: expectSomething });
    });
  }

  #test<Case extends ValidCase>(name: string, rule: Rule, { kind, cases, checkShape, check }: Group<Case>): void {
    const duplicates = duplicatesAmong(cases);
    cases.forEach((testCase, index) => {
      registerFor(testCase)(`${kind}: ${testCase.name ?? testCase.code}`, () => {
        if (!checkedRules.has(rule)) checkSchema(rule);
        checkedRules.add(rule);
        checkShape(testCase);
        assert.ok(!duplicates.has(index), "This case is a duplicate: an earlier one has the same code and settings.");

        return withLanguage(
          this.#config,
          testCase,
          (language) => {
            const lint: Trial["lint"] = (code, what) =>
              lintCase(this.#config, { ...testCase, code }, { language, rule: [name, rule] }, what);
            try {
              testCase.before?.();
              check({ code: testCase.code, rule, lint }, testCase);
            } finally {
              testCase.after?.();
            }
          },
          rule,
        );
      });
    });
  }
}

function describe(name: string, body: () => void): void {
  (RuleTester.describe ?? runner.describe ?? runAtOnce)(name, () => void body());
}

function registerFor({ only }: ValidCase): Register {
  const it: Register & { only?: Register } = RuleTester.it ?? runner.it ?? runAtOnce;
  if (!only) return it;
  const itOnly = RuleTester.itOnly ?? it.only;
  if (!itOnly) throw new Error("A case has `only`, which needs a test runner with `it.only`, or `RuleTester.itOnly`.");
  return itOnly;
}

function toCase(testCase: ValidCase | string): ValidCase {
  return typeof testCase === "string" ? { code: testCase } : testCase;
}
