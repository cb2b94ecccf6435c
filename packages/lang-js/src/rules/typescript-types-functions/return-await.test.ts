import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./return-await.js";

typedTester.run("return-await", rule, {
  valid: [
    "() => { try { return fetch('/'); } catch {} };",
    { code: "async () => await fetch('/');", options: ["error-handling-correctness-only"] },
    "async () => { try { return async () => fetch('/'); } catch {} };",
  ],
  invalid: [
    {
      code: "async () => { return await // soon\n fetch('/'); };",
      output: "async () => { return (// soon\n fetch('/')); };",
      errors: 1,
    },
    {
      code: "async (locks: Disposable[]) => { for (using lock of locks) return fetch('/'); };",
      errors: [
        {
          suggestions: [
            { output: "async (locks: Disposable[]) => { for (using lock of locks) return await fetch('/'); };" },
          ],
        },
      ],
    },
    {
      code: "async (saved?: Response) => saved ?? fetch('/');",
      options: ["always"],
      output: "async (saved?: Response) => await (saved ?? fetch('/'));",
      errors: 1,
    },
  ],
});
