import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-this-before-super.js";

const upload = (body) => `class Upload extends Task { constructor(file) {\n${body}\n} }`;

new RuleTester({ language: js }).run("no-this-before-super", rule, {
  valid: [
    upload("const onDone = () => this.close(); super(onDone);"),
    "class Task { constructor(name) { this.name = name; } }",
    { code: upload("let size: typeof this.size; super(size);"), filename: "upload.ts" },
  ],
  invalid: [
    {
      code: upload("super(`${this.prefix}/${file}`, super.limit);"),
      errors: [
        { messageId: "early", line: 2, column: 10 },
        { messageId: "early", line: 2, column: 33 },
      ],
    },
    {
      code: upload("try { super(open(file)); } finally { this.unlock(); }"),
      errors: [{ messageId: "early", column: 38 }],
    },
    { code: upload("for (const part of file) super(part);\nthis.start();"), errors: [{ messageId: "early", line: 3 }] },
  ],
});
