import { RuleTester } from "@polyglint/core/testing";
import { yaml } from "../../../language.js";
import rule from "./index.js";

const differs = (text, older, newer, ...spellings) => ({
  code: `a: &x ${text}`,
  errors: [
    {
      messageId: "differs",
      data: { text, older, newer },
      suggestions: [`"${text}"`, ...spellings].map((spelling) => ({ output: `a: &x ${spelling}` })),
    },
  ],
});
const reports = (code, messageId, filename = "a.yaml") => ({ code, filename, errors: [{ messageId }] });

new RuleTester({ language: yaml }).run("no-ambiguous-values", rule, {
  valid: [
    "[0, 007, 10, -1.5, .5, 1.0e+3, 0x1F, 1.2.3, 8080:80, 2024-01-31, y, nO, none, 'no', !!str no]",
    "on:\n  push:\ndeploy:\n  on: { tags: true }",
    "defaultMode: 0400",
    "price: 1.10\nopacity: 0.10\nwidth: 2.50\nversion: 1.0",
    "%YAML 1.1\n---\nenabled: yes",
    "- hosts: all\n  become: yes",
    { code: "enabled: no", filename: "roles/web/defaults/main.yml" },
    { code: "enabled: no", filename: "tasks/main.yml" },
    { code: "env: { CACHE: off }", filename: ".github/workflows/ci.yml" },
  ],
  invalid: [
    differs("NO", "the boolean `false`", "text", "false"),
    differs("22:22", "the number `1342`", "text", "1342"),
    differs("-1_000", "the number `-1000`", "text", "-1000"),
    differs("0120", "the number `80`", "the number `120`", "80", "120"),
    differs("0189", "text", "the number `189`", "189"),
    differs("1e-7", "text", "the number `1e-7`", "1.0e-7"),
    differs("12e456", "text", "the number `Infinity`"),
    reports("no:\n  hello: Hei", "differs"),
    reports("state: on", "differs"),
    reports("- hosts: all\n  vars: { at: 12:30 }", "differs"),
    reports("python: 3.10", "version", ".github/workflows/ci.yml"),
    reports("a: 1.10", "version"),
    reports("go-version: [1.19, 1.20]", "version", "group_vars/all.yml"),
  ],
});
