import assert from "node:assert/strict";
import type { AnyLanguage, Language, LazyLanguage } from "../contracts/language.js";
import { parseUnit } from "../parse/parse-unit.js";
import { unitOf } from "../parse/unit.js";
import type { Source } from "../source/source-code.js";
import { jobOf, withLanguage } from "./case-job.js";
import type { ValidCase } from "./cases.js";
import { tokenFaults } from "./token-faults.js";
import { shapeFaults, treeFaults } from "./tree-faults.js";

/** Valid code, or valid code with what it needs. */
export type Sample = string | Pick<ValidCase, "code" | "name" | "filename" | "languageOptions" | "files">;

const MOST_LISTED = 20;

/** Parses each sample, and throws an error that lists where the result breaks the language contract. */
export function checkLanguage(language: AnyLanguage, samples: readonly Sample[]): void;
export function checkLanguage(language: LazyLanguage, samples: readonly Sample[]): Promise<void>;
export function checkLanguage(language: AnyLanguage | LazyLanguage, samples: readonly Sample[]): Promise<void> | void {
  assert.ok(Array.isArray(samples) && samples.length > 0, "checkLanguage needs a list of at least one sample.");
  return withLanguage({ language }, {}, (loaded) => {
    const report = samples.flatMap((sample: Sample, index) => {
      const testCase = typeof sample === "string" ? { code: sample } : sample;
      const faults = [...new Set(faultsOf(language, loaded, testCase))];
      if (faults.length === 0) return [];
      const title = testCase.name ?? testCase.filename ?? JSON.stringify(testCase.code.slice(0, 40));
      const more = faults.length > MOST_LISTED ? [`And ${faults.length - MOST_LISTED} more.`] : [];
      return [`Sample ${index + 1}, ${title}:`, ...faults.slice(0, MOST_LISTED), ...more].join("\n  ");
    });
    if (report.length > 0) assert.fail(`The language breaks its contract.\n${report.join("\n")}`);
  });
}

function faultsOf(manifest: AnyLanguage | LazyLanguage, language: Language, testCase: ValidCase): string[] {
  let early: string[] = [];
  const parse: Language["parse"] = (text, context) => {
    const result = language.parse(text, context);
    early = shapeFaults(result);
    if (early.length > 0) throw new Error("Core cannot walk this tree.");
    return result;
  };
  const parsed = parseUnit(unitOf(jobOf({ language: manifest }, testCase, { language: { ...language, parse } })));
  if (!("sourceCode" in parsed))
    return early.length > 0 ? early : parsed.map(({ message, line, column }) => `${message} (${line}:${column})`);

  const { sourceCode } = parsed;
  return [
    ...attempt("Reading the tree", () => treeFaults(sourceCode, language.outlyingKeys)),
    ...attempt("Reading the tokens", () => tokenFaults(sourceCode)),
    ...attempt("The code path analyzer", () => analyzeCodePaths(sourceCode)),
  ];
}

function attempt(subject: string, check: () => Iterable<string>): string[] {
  try {
    return [...check()];
  } catch (error) {
    return [`${subject} throws: ${(error as Error).message}`];
  }
}

function analyzeCodePaths(sourceCode: Source): string[] {
  const analyzer = sourceCode.createCodePathAnalyzer();
  if (!analyzer) return [];
  let open = 0;
  const emit = (event: string): void => {
    open += Number(event === "onCodePathStart") - Number(event === "onCodePathEnd");
  };
  const { nodes, steps } = sourceCode.tree;
  nodes.forEach((node, index) => {
    if (steps[index]! % 2 === 0) return analyzer.enterNode(node, emit);
    analyzer.leaveNode(node, emit);
    analyzer.afterNode?.(node, emit);
  });
  return open === 0 ? [] : ["The code path analyzer starts a path that it does not end."];
}
