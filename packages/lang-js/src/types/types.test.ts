import fs from "node:fs";
import { sharedCompiler } from "./compiler/compiler.js";
import { COMPILER_VERSION, findCompiler } from "./compiler/executable.js";
import { answersIn, typeText, withOptions } from "./test-support/typed-tester.js";
import { SyntaxKind } from "./typescript.js";

const json = JSON.stringify;
const typesIn = (code, files, filename) => answersIn(code, typeText, { files, ...(filename && { filename }) });

describe("the program of a file", () => {
  it("has strict defaults without a config, in JavaScript too", () => {
    expect(typesIn('ask(document.getElementById("a"))')).toEqual(["HTMLElement | null"]);
    expect(typesIn("/** @type {Date} */ const day = make(); ask(day)", {}, "a.js")).toEqual(["Date"]);
  });

  it("takes its options from the referenced config that lists it", () => {
    const files = {
      "tsconfig.json": json({
        files: [],
        references: [{ path: "./one.json" }, { path: "./two.json" }, { path: "./gone" }],
      }),
      "one.json": json({ include: ["one"], references: [{ path: "./two.json" }] }),
      "two.json": json({
        include: ["two"],
        references: [{ path: "./one.json" }],
        compilerOptions: { noUncheckedIndexedAccess: true },
      }),
    };
    expect(typesIn("ask([1][0])", files, "one/a.ts")).toEqual(["number"]);
    expect(typesIn("ask([1][0])", files, "two/a.ts")).toEqual(["number | undefined"]);
  });

  it("has the paths and the globals of a config that leaves it out", () => {
    const files = {
      "tsconfig.json": json({ include: ["src"], compilerOptions: { paths: { "~/*": ["./src/*"] } } }),
      "src/size.ts": "export const size = 1n;",
      "src/globals.d.ts": "declare const build: Date;",
    };
    expect(typesIn('import { size } from "~/size"; ask(size); ask(build)', files, "test/a.ts")).toEqual(["1n", "Date"]);
  });

  it("reads the sources of a referenced project that is not built, with its own `baseUrl`", () => {
    const files = {
      "app/tsconfig.json": json({ references: [{ path: "../lib" }] }),
      "lib/tsconfig.json": json({ compilerOptions: { composite: true, baseUrl: "src", paths: { "#/*": ["deep/*"] } } }),
      "lib/src/index.ts": 'export { a } from "a"; export { b } from "#/b";',
      "lib/src/a.ts": "export const a = /a/;",
      "lib/src/deep/b.ts": "export const b = [1];",
    };
    const code = 'import { a, b } from "../lib/src/index"; ask(a); ask(b)';
    expect(typesIn(code, files, "app/main.ts")).toEqual(["RegExp", "number[]"]);
  });

  it.each([
    ["5.9.0", "string"],
    ["6.0.0", "string | null"],
  ])("has the defaults of TypeScript %s if that is installed", (version, type) => {
    const files = { ...withOptions({ types: [] }), "node_modules/typescript/package.json": json({ version }) };
    expect(typesIn("declare const a: string | null; ask(a)", files)).toEqual([type]);
  });

  it("follows an edit of another file", () => {
    const code = 'import { a } from "./a"; ask(a)';
    expect(typesIn(code, { "a.ts": "export const a = 1;" })).toEqual(["1"]);
    expect(typesIn(code, { "a.ts": "export const a = 2;" })).toEqual(["2"]);
    expect(typesIn(code, {})).toEqual(["any"]);
  });

  it("is closed when others have been opened since", () => {
    for (const name of "abcdefg")
      typesIn("ask(1)", { [`${name}/tsconfig.json`]: '{"compilerOptions":{"types":[]}}' }, `${name}/a.ts`);
    expect(sharedCompiler().openPrograms.filter(({ plan }) => !plan.isLoose)).toHaveLength(4);
  });
});

it.each([
  [true, "", { "package.json": json({ dependencies: { absent: "1" } }) }],
  [true, '// import "absent";', { "package.json": json({ dependencies: { absent: "1" } }) }],
  [false, 'import a from "absent/deep";', { "package.json": json({ dependencies: { absent: "1" } }) }],
  [false, "", { "tsconfig.json": json({ extends: "./gone.json" }) }],
  [false, "", { "tsconfig.json": '{ "compilerOptions": ' }],
  [true, "", withOptions({ importsNotUsedAsValues: "error" })],
])("trusts types (%s) for %j with %j", (isTrusted, code, files) => {
  expect(answersIn(`${code}\nask(1)`, (types) => types.isTrusted, { files })).toEqual([isTrusted]);
});

it("finds the compiler's node where spans differ", () => {
  const code = "ask(class { size; static run(first?: Date, { deep }: Error = null!) { return { first } } })";
  const [kinds] = answersIn(code, (types, { body }) => {
    const [field, { value }] = body.body;
    const [property] = value.body.body[0].argument.properties;
    const nodes = [
      field,
      field.key,
      value,
      value.params[0],
      value.params[0].typeAnnotation,
      value.params[1].left,
      property,
      property.value,
    ];
    return nodes.map((node) => types.compilerNodeOf(node).kind);
  });
  const names =
    "PropertyDeclaration Identifier MethodDeclaration Identifier TypeReference ObjectBindingPattern ShorthandPropertyAssignment Identifier";
  expect(kinds).toEqual(names.split(" ").map((name) => SyntaxKind[name]));
});

it("gives each node its own answer when many are fetched together", () => {
  const numbers = Array.from({ length: 300 }, (_, index) => String(index));
  expect(typesIn(numbers.map((number) => `ask(${number});`).join(""))).toEqual(numbers);
  const code = `declare function ask<T>(value: T, ...rest: Date[]): void;
    ${numbers.map((number) => `ask<${number}>(${number}, ...[]);`).join("")}`;
  expect(answersIn(code, (types, node) => types.textOf(types.contextualTypeOf(node)))).toEqual(numbers);
});

describe("the compiler", () => {
  it("fails the file on which it dies, and is replaced for the next", () => {
    const kill = (types, node) => {
      types.compilerNodeOf(node);
      process.kill(sharedCompiler().server.pid, "SIGKILL");
      return typeText(types, node);
    };
    expect(() => answersIn("ask(1n)", kill)).toThrow("The TypeScript compiler stopped on this file");
    expect(typesIn("ask(2n)")).toEqual(["2n"]);
    process.kill(sharedCompiler().server.pid, "SIGKILL");
    expect(typesIn("ask(3n)")).toEqual(["3n"]);
  });

  it("names the package that a platform lacks", () => {
    expect(() => findCompiler("plan9", "mips")).toThrow("@typescript/typescript-plan9-mips@");
  });

  it.each([".", "packages/cli", "packages/lang-js"])(
    "comes with %s for all platforms, and without a `tsc`",
    (folder) => {
      const read = (file) => JSON.parse(fs.readFileSync(`${file}/package.json`, "utf8"));
      const [client, ours] = [read("node_modules/typescript-native"), read(folder)];
      expect(client.version).toBe(COMPILER_VERSION);
      expect(ours.optionalDependencies).toMatchObject(client.optionalDependencies);
      expect(Object.keys(ours.dependencies).filter((name) => name.startsWith("typescript"))).toEqual([]);
    },
  );
});
