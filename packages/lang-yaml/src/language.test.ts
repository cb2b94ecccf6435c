import { RuleTester } from "@polyglint/core/testing";
import { yaml } from "./language.js";
import rule from "./rules/keys/no-duplicate-keys.js";

const TWICE = "id: 1\nid: 2\n";
const isLinted = (sample) => ({ errors: [{ messageId: "repeated" }], ...sample });

new RuleTester({ language: yaml }).run("what is left alone", rule, {
  valid: [
    ...[
      "name: {{ .Release.Name }}",
      "- {{ item }}/bin",
      "a: 1\n  {{- if .Values.b }}",
      "{% if debug %}",
      "<% if ci? %>",
      "%{ for host in hosts }",
      'image: "{{ include "app.image" . }}"',
      'adapter: <%= jruby? ? "jdbc" : "pg" %>',
      "version: @project.version@",
      "hosts: [${HOST}]",
      "#@ if data.values.debug:",
    ].map((line) => `${line}\n${line.startsWith("-") ? "" : TWICE}`),
    { code: `name: "{{ .Name }}"\n${TWICE}`, filename: "chart/templates/service.yaml" },
    { code: "skip: true # [win]\nskip: false # [unix]", filename: "recipe/meta.yaml" },
    { code: TWICE, filename: "pnpm-lock.yaml" },
  ],
  invalid: [
    ...[
      'src: "{{ item }}"',
      "name: Install {{ package }}",
      "if: ${{ always() }}",
      "run: |\n  {% for a in b %}\n  c: {{ a }}",
      "# name: {{ .Name }}",
      "pool: <%= ENV['POOL'] %>",
    ].map((line) => isLinted({ code: `${line}\n${TWICE}` })),
    isLinted({ code: TWICE, filename: "templates/stack.yaml" }),
    isLinted({ code: TWICE, filename: ".github/workflows/lock.yml" }),
    isLinted({ code: TWICE, filename: "pnpm-lock.yaml", languageOptions: { parseAllYaml: true } }),
  ],
});

const parse = (text) => yaml.parse(text, { options: {}, project: { root: "/p" }, filePath: "/p/a.yaml" });

test.each(['src: "{{ item }}"\n dest: a', "if: ${{ a }}\nrun: echo a: b", "name: {{ a: 1 }", "items: %{count} items"])(
  "a tag in a text does not hide the syntax error of %j",
  (text) => expect(() => parse(text)).toThrow(SyntaxError),
);
