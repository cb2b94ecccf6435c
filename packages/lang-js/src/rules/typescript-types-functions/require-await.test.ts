import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./require-await.js";

typedTester.run("require-await", rule, {
  valid: [
    "async (cached?: Response) => cached ?? fetch('/');",
    "async <T extends Promise<1>>(job: T) => job;",
    "async function* relay<T extends AsyncIterable<1>>(source: T) { yield* source; }",
  ],
  invalid: [
    {
      code: "async (): Promise<1 | 2> => { const load = () => fetch('/'); return 1; };",
      errors: [{ suggestions: [{ output: "(): 1 | 2 => { const load = () => fetch('/'); return 1; };" }] }],
    },
    {
      code: "async function* all(): AsyncIterable<1> { yield* [1]; }",
      errors: [{ suggestions: [{ output: "function* all(): Iterable<1> { yield* [1]; }" }] }],
    },
    {
      code: "class Job { @logged async run() { throw 1; } }",
      errors: [{ suggestions: [{ output: "class Job { @logged run() { throw 1; } }" }] }],
    },
  ],
});
