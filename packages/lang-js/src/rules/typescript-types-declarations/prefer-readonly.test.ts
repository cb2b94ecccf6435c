import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./prefer-readonly.js";

typedTester.run("prefer-readonly", rule, {
  valid: [
    "class Node { private next?: Node; link(other?: Node) { other!.next = this; } }",
    "class Job { #done = false; constructor() { setTimeout(() => (this.#done = true)); } }",
  ],
  invalid: [
    {
      code: "class Job { constructor(private id: string) {} }",
      output: "class Job { constructor(private readonly id: string) {} }",
      errors: 1,
    },
    {
      code: "class Job { #tries = 0; isLast() { return this.#tries === 3; } }",
      output: "class Job { readonly #tries: number = 0; isLast() { return this.#tries === 3; } }",
      errors: 1,
    },
  ],
});
