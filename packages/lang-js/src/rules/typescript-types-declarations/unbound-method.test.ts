import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./unbound-method.js";

typedTester.run("unbound-method", rule, {
  valid: [
    "[new Uint8Array()].filter(ArrayBuffer.isView); const { asIntN } = BigInt;",
    "declare const timer: { stop(): void }; if (timer.stop) timer.stop!(); const has = typeof timer.stop;",
    "declare const timer: { stop(): void }; (timer.stop || timer.stop).call(timer); do {} while (timer.stop);",
    "declare const timer: { stop(this: void): void; start: () => void }; const { stop, start } = timer;",
    "const { max } = globalThis.Math; const warn = window.console.warn;",
    "declare function run({ clear }: Set<string>): void;",
    { code: "class Clock { static now() {} } const now = Clock.now;", options: [{ ignoreStatic: true }] },
  ],
  invalid: [
    "declare const timer: { stop(): void } | undefined; setTimeout(timer?.stop!);",
    "declare const timer: { stop(): void; halt(): void }; (timer.stop ?? (() => {}))();",
    "function take<T extends Set<string>>(seen: T, key: 'clear' | 'size') { return seen[key]; }",
    "let clear; ({ inner: { clear } } = { inner: new Map() });",
    "const timer = { stop: function () {} }; export const { 'stop': halt } = timer;",
    "const pack = Uint8Array.from;",
    "const now = performance.now;",
    "const resolve = Promise.resolve;",
  ].map((code) => ({ code, errors: [{ messageId: "unbound" }] })),
});
