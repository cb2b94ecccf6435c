import { spawnSync } from "node:child_process";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { EXECUTABLE } from "../support/project.js";

const ESLINT = path.join(import.meta.dirname, "node_modules/eslint/bin/eslint.js");

/** Each folder beside this file, with rules that must find something in it. */
const PROJECTS = {
  typescript: ["@typescript-eslint/no-explicit-any", "@typescript-eslint/no-floating-promises", "prefer-const"],
  react: ["react-hooks/rules-of-hooks", "react-hooks/exhaustive-deps", "jsx-a11y/alt-text", "no-undef"],
  modules: ["import-x/named", "import-x/no-cycle", "promise/no-multiple-resolved", "regexp/prefer-d"],
  vue: ["vue/require-v-for-key", "vue/no-ref-as-operand", "vue/no-v-html", "no-unused-vars"],
  stylistic: ["@stylistic/indent", "@stylistic/jsx-quotes", "@stylistic/member-delimiter-style"],
  markdown: ["markdown/heading-increment", "markdown/no-duplicate-headings", "no-dupe-keys"],
  css: ["css/no-invalid-properties", "css/use-baseline", "css/no-important"],
};

/** Our own rules word their messages, and span their problems and edits, in their own way. */
function essence({ ruleId, severity, line, column, endLine, endColumn, message, fix, suggestions }) {
  const place = `${line}:${column} ${ruleId} ${severity}`;
  if (!ruleId?.includes("/")) return { place };
  return { place, endLine, endColumn, message, fix, suggestions: suggestions?.map((each) => [each.desc, each.fix]) };
}

function run(executable, name, ...args) {
  const cwd = path.join(import.meta.dirname, name);
  const { status, stdout, stderr } = spawnSync(process.execPath, [executable, "--format", "json", ...args], {
    cwd,
    encoding: "utf8",
  });
  expect(stderr).toBe("");
  // Problems at one place come in the order in which rules happen to find them.
  const sorted = (messages) => messages.map(essence).sort((a, b) => a.place.localeCompare(b.place));
  const files = JSON.parse(stdout).map(({ filePath, messages, suppressedMessages, output }) => [
    path.relative(cwd, filePath),
    { messages: sorted(messages), suppressed: sorted(suppressedMessages), output },
  ]);
  return { status, files: Object.fromEntries(files) };
}

describe.each(Object.entries(PROJECTS))("the %s project", (name, rules) => {
  test("has the problems that ESLint finds", () => {
    const ours = run(EXECUTABLE, name);
    expect(ours).toEqual(run(ESLINT, name));
    const found = Object.values(ours.files).flatMap(({ messages }) => messages.map(({ place }) => place.split(" ")[1]));
    expect(found).toEqual(expect.arrayContaining(rules));
  });

  // These plugins' rules have suggestions, which are compared above, and no fixes.
  test.skipIf(name === "react")("is fixed as ESLint fixes it, on a worker thread", () => {
    const ours = run(EXECUTABLE, name, "--fix-dry-run", "--concurrency", "1");
    expect(ours).toEqual(run(ESLINT, name, "--fix-dry-run"));
    expect(Object.values(ours.files).some(({ output }) => output)).toBe(true);
  });
});
