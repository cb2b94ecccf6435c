import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./constructor-super.js";

const upload = (body, base = "Task") => `class Upload extends ${base} { constructor(file) { ${body} } }`;
const errors = (...ids) => ids.map((messageId) => ({ messageId }));

new RuleTester({ language: js }).run("constructor-super", rule, {
  valid: [
    upload("file.isLarge ? super(SLOW) : super(FAST);"),
    upload('throw new Error("Use Upload.create()");'),
    upload("try { return cached(file); } finally { log(file); }"),
    upload("super(); switch (file.kind) { default: sniff(file); case IMAGE: shrink(file); }"),
    upload("for (let tries = 0; ; tries++) if (isReady()) { super(); break; }"),
    upload("super();", "(custom ?? mixin(Task))"),
    {
      code: "class Upload extends (Task as Base) { constructor(); constructor() { super(); } }",
      filename: "upload.ts",
    },
  ],
  invalid: [
    { code: upload("queue(() => super(file));"), errors: errors("never") },
    { code: upload("file?.size && super(file);"), errors: errors("notAlways") },
    {
      code: upload("for (let part = 0; part < file.parts; part++) super(part);"),
      errors: errors("notAlways", "repeated"),
    },
    {
      code: upload("for (let part = 0; ; part++) { super(part); if (isLast(part)) break; }"),
      errors: errors("repeated"),
    },
    { code: upload("super(file);", "(register(Task), Task.name + 1)"), errors: errors("notConstructor") },
    { code: upload("super(file);", "(() => Task)"), errors: errors("notConstructor") },
  ],
});
