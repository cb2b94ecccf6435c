import { RuleTester } from "@polyglint/core/testing";
import { yaml } from "../../../language.js";
import rule from "./index.js";

const server = { properties: { port: { type: "integer" } } };
const files = { "s.json": JSON.stringify(server) };
const MODELINE = "# yaml-language-server: $schema=s.json\n";

const against = (schema, code) => ({ code, options: [{ schema }] });
const failsAt = (sample, ...places) => ({
  ...sample,
  errors: places.map(([line, column]) => ({ messageId: "mismatch", line, column })),
});
const withSchemaText = (text) =>
  failsAt({ code: "$schema: s\nport: a", name: text, files: { s: text, ...files } }, [2, 7]);
const tooLarge = (code, message) => ({ ...against({}, code), errors: [{ message }] });

const levels = Array.from({ length: 12 }, (_, n) => `- &a${n + 1} [${`*a${n}, `.repeat(9)}]`);

new RuleTester({ language: yaml }).run("valid-schema", rule, {
  valid: [
    "port: a",
    "# yaml-language-server: $schema=https://example.com/s.json\nport: a",
    { code: `${MODELINE}kind: Server\n---\nkind: Client\nport: a`, files },
    { code: `${MODELINE}port: 1\n---\n# yaml-language-server: $schema=none\nport: a`, files },
    against({ type: "object" }, "a: 1\n---\n# nothing\n"),
    against(server, "base: &base { port: a }\n<<: *base\nport: 1"),
    against(server, "<<: [{ port: 1 }, { port: a }]"),
    against(server, "port: <%= port %>"),
    against({ oneOf: [server, { required: ["host"] }] }, "port: !Ref Port"),
    against({ required: ["port"] }, "<<: !include base.yaml"),
    against({ uniqueItems: true }, "[!Ref a, !Ref b]"),
  ],
  invalid: [
    failsAt({ code: `${MODELINE}port: a\n---\nport: 1\n---\nport: b`, files }, [2, 7], [6, 7]),
    failsAt({ code: `port: a\n---\n${MODELINE}port: b`, files }, [4, 7]),
    failsAt({ code: "# $schema: s.json\nport:", files }, [2, 1]),
    failsAt(against({ additionalProperties: false }, "__proto__: !Ref a"), [1, 1]),
    failsAt(against({ items: server }, "- &a { port: x }\n- *a\n- <<: *a"), [1, 14]),
    failsAt(against(server, "name: &n a\nport: *n"), [2, 7]),
    withSchemaText("# In YAML\n$ref: s.json"),
    withSchemaText('// With comments\n{ "title": "http://a", /* b */ "$ref": "s.json" }'),
    withSchemaText('{\n"$ref": "s.json",\n}'),
    {
      code: "$schema: s.yaml",
      files: { "s.yaml": "a: 1\nb" },
      errors: [{ message: /syntax error on line 2/, column: 10 }],
    },
    tooLarge(["- &a0 x", ...levels].join("\n"), /limit of 500000 values/),
    tooLarge("&loop [*loop]", /holds itself/),
  ],
});
