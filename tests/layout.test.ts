import { expect, test } from "vitest";
import { project } from "./support/project.js";

const CODE = "function f(a) {\n  if (a) {\n\n    return 1;\n  }\n  g();\n  return 2;\n}\n";
const FIXED = {
  never: "function f(a) {\n  if (a) {\n    return 1;\n  }\n\n  g();\n\n  return 2;\n}\n",
  // The new line break goes right before the brace. Indenting that again is left to `indent`.
  always: "function f(a) {\n\n  if (a) {\n\n    return 1;\n  \n}\n\n  g();\n\n  return 2;\n\n}\n",
};

test.each(["never", "always"])("padded-blocks %s and padding between statements settle on one text", (mode) => {
  const rules = {
    "padded-blocks": ["error", mode],
    "padding-line-between-statements": [
      "error",
      { blankLine: "always", prev: "block-like", next: "*" },
      { blankLine: "always", prev: "*", next: "return" },
    ],
  };
  const { lint, read } = project({
    "polyglint.config.json": [{ rules }],
    "lf.js": CODE,
    "crlf.js": CODE.replaceAll("\n", "\r\n"),
  });
  expect(lint(["--fix"])).toMatchObject({ status: 0, stderr: "", problems: [] });
  expect(read("lf.js")).toBe(FIXED[mode]);
  expect(read("crlf.js")).toBe(FIXED[mode].replaceAll("\n", "\r\n"));
});

test("a fix in a region of one line takes the line end of the file", () => {
  const { lint, read } = project({
    "polyglint.config.json": [{ rules: { "object-property-newline": "error", "eol-last": "error" } }],
    "page.html": "<p>\r\n<script>f({a, b})</script>\r\n",
  });
  expect(lint(["--fix", "page.html"]).problems).toEqual([]);
  expect(read("page.html")).toBe("<p>\r\n<script>f({a,\r\nb})</script>\r\n");
});
