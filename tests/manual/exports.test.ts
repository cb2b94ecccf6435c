import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { entriesOf } from "../support/docs.js";
import { ROOT } from "../support/project.js";

const NOT_PUBLIC = ["./engine", "./plugin"];

it("keeps the public exports of the built packages", async () => {
  const entryPoints = entriesOf("packages").flatMap((folder) => {
    const {
      name,
      exports,
      private: isPrivate,
    } = JSON.parse(fs.readFileSync(path.join(ROOT, folder, "package.json"), "utf8"));
    if (isPrivate) return [];
    return Object.entries(exports)
      .filter(([subpath]) => !NOT_PUBLIC.includes(subpath))
      .filter(([subpath]) => name !== "polyglint" || subpath === ".") // The others are copies of the packages below.
      .map(([subpath, { types }]) => ({ name: name + subpath.slice(1), file: path.join(ROOT, folder, types) }));
  });
  const program = ts.createProgram(
    entryPoints.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();

  const sections = [];
  for (const { name, file } of entryPoints) {
    const values = Object.keys(await import(name));
    const declared = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) => symbol.name);
    expect(declared).toEqual(expect.arrayContaining(values));
    const lines = declared.map((key) => `  ${values.includes(key) ? "value" : "type"} ${key}\n`);
    sections.push(`${name}\n${lines.sort().join("")}`);
  }
  await expect(sections.join("\n")).toMatchFileSnapshot("exports.txt");
});
