import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

const suggests = (code, ...outputs) => ({ code, errors: [{ suggestions: outputs.map((output) => ({ output })) }] });

typedTester.run("prefer-nullish-coalescing", rule, {
  valid: [
    "(name?: string) => { if (!name) name += 'x'; };",
    "(name: string | null | undefined) => name !== null ? name : '';",
    "(next: () => Date | null) => next() != null ? next() : 0;",
    { code: "(a?: string, b?: string) => a && (b || 'x');", options: [{ ignoreMixedLogicalExpressions: true }] },
  ],
  invalid: [
    suggests("(a: string, b?: string) => a || b || 'x';", "(a: string, b?: string) => (a || b) ?? 'x';"),
    suggests("(a?: string, b = '') => a || b && 'x';", "(a?: string, b = '') => a ?? (b && 'x');"),
    suggests("(a?: 1) => a === void 0 ? () => 2 : a;", "(a?: 1) => a ?? (() => 2);"),
    suggests("(a?: 1) => { if (!a) { a = 1 // once\n} close(); };", "(a?: 1) => { a ??= 1; // once\n close(); };"),
    suggests("(a?: 1) => a /* set */ ? a : 2;"),
  ],
});
