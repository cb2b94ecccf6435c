import { describe, expect, test } from "vitest";
import { project } from "../support/project.js";

/** An ESLint whose rules each report the identifier `theirs`. It leaves the file `loaded` behind when it is loaded. */
const eslint = (version) => ({
  "node_modules/eslint/package.json": { name: "eslint", version, exports: { "./use-at-your-own-risk": "./rules.js" } },
  "node_modules/eslint/rules.js": `
    require("fs").writeFileSync("loaded", "");
    const rule = {
      meta: { schema: [{ type: "string" }], defaultOptions: ["theirs"] },
      create: (context) => ({
        Identifier: (node) => node.name === context.options[0] && context.report({ node, message: "${version}" }),
      }),
    };
    exports.builtinRules = { get: () => rule };`,
});

const withEslint = (version, blocks, files) =>
  project({
    ...(version && eslint(version)),
    "eslint.config.mjs": `export default [{ ignores: ["**/*.mjs"] }, ${blocks}];`,
    ...files,
  });

describe("a core rule that we lack", () => {
  test("comes from the installed ESLint, which is loaded only for it", () => {
    const { lint, read } = withEslint("10.17.0", `{ rules: { "no-debugger": 2, "no-sync": 0 } }`, {
      "a.js": "theirs; b;",
    });
    expect(lint().problems).toEqual([]);
    expect(() => read("loaded")).toThrow();
    expect(lint(["--rule", "no-sync: [2, b]"])).toMatchObject({ stderr: "", problems: ["a.js:1:9 no-sync"] });
  });

  test("comes from there in a Polyglint config too, and an upgrade of ESLint ends its cached results", () => {
    const { lint, write } = project({
      ...eslint("9.1.0"),
      "polyglint.config.json": { rules: { "no-sync": 2 } },
      "a.js": "theirs;",
    });
    const message = () => lint(["--cache", "a.js"]).results[0].messages[0].message;
    expect(message()).toBe("9.1.0");
    for (const [name, content] of Object.entries(eslint("9.2.0"))) write(name, content);
    expect(message()).toBe("9.2.0");
  });

  test("stops the run if the installed ESLint is broken", () => {
    const { run } = withEslint("9.1.0", `{ rules: { "no-sync": 2 } }`, {
      "node_modules/eslint/rules.js": "throw new Error('Broken.');",
      "a.js": "",
    });
    expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining("from ESLint 9.1.0: Broken.") });
  });
});

describe("the installed version", () => {
  test("decides whether a nearer ESLint config counts", () => {
    const files = {
      "inner/eslint.config.mjs": `export default [{ rules: { "no-empty": 2 } }];`,
      "inner/a.js": "debugger; {}",
      "own/polyglint.config.json": { rules: { "no-empty": 2 } },
      "own/b.js": "debugger; {}",
    };
    const [nine, ten] = ["9.1.0", "10.0.0"].map((version) =>
      withEslint(version, `{ rules: { "no-debugger": 2 } }`, files),
    );
    const nearest = ["inner/a.js:1:11 no-empty", "own/b.js:1:11 no-empty"];
    expect(nine.lint().problems).toEqual(["inner/a.js:1:1 no-debugger", nearest[1]]);
    expect(nine.lint([], { cwd: "inner" }).problems).toEqual([nearest[0]]);
    expect(nine.lint(["--flag", "v10_config_lookup_from_file"])).toMatchObject({ stderr: "", problems: nearest });
    expect(ten.lint().problems).toEqual(nearest);
  });

  test.each([
    ["9.39.0", ["a.js:2:1 p/root", "a.js:4:1 radix", "a.js:4:1 require-yield"]],
    [
      "10.17.0",
      [
        "a.js:1:1 p/root",
        "a.js:1:1 null",
        "a.js:2:5 no-shadow-restricted-names",
        "a.js:2:18 no-undef",
        "a.js:3:1 require-yield",
      ],
    ],
  ])("%s decides on defaults, positions, JSX and eslint-env", (version, problems) => {
    const block = `{
      plugins: { p: { rules: { root: { create: (context) => ({ Program: (node) => context.report(node, "Root.") }) } } } },
      rules: { "p/root": 2, "no-shadow-restricted-names": 2, "no-undef": 2, radix: 2, "require-yield": 2 },
    }`;
    const code = "/* eslint-env node */\nlet globalThis; <Widget />;\nfunction* f() { f(); }\ntheirs: ;";
    expect(withEslint(version, block, { "a.js": code }).lint().problems).toEqual(problems);
  });

  test("8 supplies every core rule, and leaves unused directives alone", () => {
    const { lint } = withEslint("8.57.0", `{ rules: { "no-debugger": 2, "valid-jsdoc": 2 } }`, {
      "a.js": "debugger; theirs; // eslint-disable-line eqeqeq",
    });
    expect(lint().problems).toEqual(["a.js:1:11 no-debugger", "a.js:1:11 valid-jsdoc"]);
  });
});

test("a directive is not unused if ESLint's own rule needs it", () => {
  const lines = [
    "theirs; // eslint-disable-line no-empty",
    "theirs; // eslint-disable-line",
    "b; // eslint-disable-line no-empty",
  ];
  const { lint } = withEslint("10.17.0", `{ rules: { "no-empty": 2 } }`, { "a.js": lines.join("\n") });
  expect(lint().problems).toEqual(["a.js:3:4 null"]);
});

test.each([
  ["10.17.0", ["a.txt:1:1 no-restricted-syntax", "a.txt:1:1 no-empty"]],
  [undefined, ["a.txt:1:1 no-restricted-syntax"]],
])("core rules run in a language plugin, with ESLint %s", (version, problems) => {
  const block = `{
    files: ["*.txt"],
    language: "p/words",
    plugins: { p: { languages: { words: {
      lineStart: 1, columnStart: 0, nodeTypeKey: "type",
      parse: () => ({ ok: true, ast: { type: "Identifier", name: "theirs" } }),
      createSourceCode: (file, { ast }) => ({
        ast,
        getLoc: () => ({ start: { line: 1, column: 0 }, end: { line: 1, column: 6 } }),
        getRange: () => [0, 6],
        traverse: () => [1, 2].map((phase) => ({ kind: 1, phase, target: ast })),
      }),
    } } } },
    rules: { "no-restricted-syntax": [2, "Identifier", ":statement"], "no-empty": 2 },
  }`;
  expect(withEslint(version, block, { "a.txt": "theirs" }).lint().problems).toEqual(problems);
});
