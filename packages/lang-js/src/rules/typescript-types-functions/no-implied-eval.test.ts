import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-implied-eval.js";

typedTester.run("no-implied-eval", rule, {
  valid: [
    "(tick: Function) => setTimeout(tick);",
    "<T extends () => void>(tick: T) => setInterval(tick);",
    "(tick: any) => setTimeout(tick.bind(null));",
    "(window: any) => window.setTimeout('tick()');",
    "export class Function {} new Function();",
  ],
  invalid: [
    { code: "(tick: TimerHandler) => setTimeout(tick);", errors: 1 },
    { code: "(tick: unknown) => self.setInterval(tick);", errors: 1 },
    {
      code: "globalThis.Function('return 1');",
      errors: ["The `Function` constructor runs a string as code. Write a function."],
    },
  ],
});
