import path from "node:path";
import * as z from "zod/mini";
import { patternOption } from "../index.js";
import { banning, configsOf, lint, ROOT } from "../test-support/lisp.js";
import { mergeDeep } from "./merge.js";

const at = (name) => path.join(ROOT, name);

describe("merging", () => {
  it("is deep for objects only", () => {
    const merged = mergeDeep({ a: { b: 1, c: [1], d: 1 }, e: { f: 1 } }, { a: { c: [2], d: undefined }, e: null });
    expect(merged).toEqual({ a: { b: 1, c: [2], d: 1 }, e: null });
  });

  it("follows circles", () => {
    const [earlier, later] = [{ a: 1 }, { b: 2 }];
    [earlier.self, later.self] = [earlier, later];
    const merged = mergeDeep(earlier, later);
    expect(merged).toMatchObject({ a: 1, b: 2 });
    expect(merged.self).toBe(merged);
  });

  it("takes __proto__ as an ordinary key", () => {
    const merged = mergeDeep(JSON.parse('{"__proto__":{"a":1}}'), JSON.parse('{"__proto__":{"b":2}}'));
    expect(JSON.stringify(merged)).toBe('{"__proto__":{"a":1,"b":2}}');
    expect({}.b).toBeUndefined();
  });

  it("replaces a parser whole", () => {
    const parser = { parse() {} };
    expect(mergeDeep({ parser: { parseForESLint() {} } }, { parser }).parser).toBe(parser);
  });
});

describe("matching", () => {
  it.each([
    [{ files: ["*.lisp"] }, ["a.lisp", "B.LISP"]],
    [{ files: [["src/**", "**/*.lisp"]] }, ["src/b.lisp", "src/.c.lisp"]],
    [{ files: ["src/**"], ignores: ["**/*.lisp", "!**/b.*"] }, ["src/b.lisp", "src/d.txt"]],
    [{ basePath: "src", files: ["b.*"] }, ["src/b.lisp"]],
    [{ files: [(file) => file.endsWith(".txt")] }, ["src/d.txt"]],
  ])("%j", (block, expected) => {
    const configs = configsOf([{ ...block, settings: { on: true } }]);
    const files = ["a.lisp", "B.LISP", "src/b.lisp", "src/.c.lisp", "src/d.txt"];
    expect(files.filter((file) => configs.configFor(at(file)).settings.on)).toEqual(expected);
  });

  it("limits an extended config to the files of the block that extends it", () => {
    const configs = configsOf([{ files: ["src/**"], extends: [[{ files: ["**/a.*"], settings: { on: true } }]] }]);
    expect(["a.lisp", "src/a.lisp", "src/b.lisp"].filter((file) => configs.configFor(at(file)).settings.on)).toEqual([
      "src/a.lisp",
    ]);
  });

  it("cannot bring a file back from an ignored folder", () => {
    const configs = configsOf([{ ignores: ["dist/", "!dist/a.lisp", "gen/*"] }, { ignores: ["!gen/a.lisp"] }]);
    const ignored = ["dist/a.lisp", "gen/a.lisp", "gen/b.lisp", "src/dist/a.lisp"].filter((file) =>
      configs.isIgnored(at(file)),
    );
    expect(ignored).toEqual(["dist/a.lisp", "gen/b.lisp"]);
  });

  it("gives a file a language only if a pattern singles it out", () => {
    const configs = configsOf([{ files: ["src/**", "*.el"] }]);
    expect(["a.el", "src/a.txt", "deep/A.LISP"].map((file) => configs.languageFor(at(file))?.name)).toEqual([
      "lisp",
      undefined,
      "lisp",
    ]);
  });

  it("refuses a config that extends itself", () => {
    const block = { extends: [] };
    block.extends.push(block);
    expect(() => configsOf([block])).toThrow(/extends itself/);
  });
});

describe("rule options", () => {
  async function optionsWith(meta, ...entries) {
    let options;
    const rule = { meta, create: (context) => ((options = context.options), {}) };
    await lint("", { rule }, { config: entries.map((entry) => ({ rules: { rule: entry } })) });
    return options;
  }
  const zod = {
    schema: z.tuple([z.strictObject({ depth: z.object({ min: z.int(), max: z.int() }), name: patternOption() })]),
    defaultOptions: [{ depth: { min: 1, max: 2 }, name: "^a" }],
  };
  const json = {
    schema: [
      { definitions: { mode: { enum: ["always", "never"] } }, $ref: "#/definitions/mode" },
      { type: "object", properties: { size: { default: 3 } }, additionalProperties: false },
    ],
  };

  it("go over the defaults, and outlast a change of severity", async () => {
    const options = await optionsWith(zod, [2, { depth: { max: 5 } }], "warn");
    expect(options).toEqual([{ depth: { min: 1, max: 5 }, name: /^a/u }]);
  });

  it("get a JSON Schema's defaults", async () => {
    expect(await optionsWith(json, [2, "never", Object.freeze({})])).toEqual(["never", { size: 3 }]);
  });

  it.each([
    [zod, [{ depth: { max: "5" } }], /options\[0\]\.depth\.max of "rule"\. Expected a number, not "5"/],
    [zod, [{ name: "(" }], /options\[0\]\.name.*Invalid regular expression/],
    [json, ["nevr"], /options\[0\].*Did you mean "never"\?/],
    [json, ["never", { sise: 1 }], /Unknown key "sise"\. Did you mean "size"\?/],
    [banning("a").meta, [1], /takes no options/],
  ])("are validated (case %#)", async (meta, options, expected) => {
    await expect(optionsWith(meta, [2, ...options])).rejects.toThrow(expected);
  });
});

it("runs a rule only in its languages", async () => {
  const runningIn = (languages) => ({ ...banning("a"), meta: { ...banning("a").meta, languages } });
  const { problems } = await lint("a", {
    any: runningIn("*"),
    other: runningIn(["other"]),
    own: runningIn(["lisp/lisp"]),
  });
  expect(problems).toEqual(["1:1 any", "1:1 own"]);
});
