/** The TypeScript compiler's own tree as a language: `{ files: ["*.ts"], plugins: { tsc }, language: "tsc" }`. */
import ts from "typescript";

// A kind is a number, and later names for it, such as `FirstStatement`, only mark a range of kinds.
const names = new Map(
  Object.entries(ts.SyntaxKind)
    .map(([name, kind]) => [kind, name])
    .reverse(),
);

// The compiler has `forEachChild` in place of visitor keys, so each node gets its children under one key.
const visitorKeys = Object.fromEntries([...names.values()].map((name) => [name, ["childNodes"]]));

const language = {
  parse(text, { filePath }) {
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    const ast = ts.createSourceFile(filePath, text, options, true);
    const [error] = ast.parseDiagnostics;
    if (error) {
      throw Object.assign(new SyntaxError(ts.flattenDiagnosticMessageText(error.messageText, " ")), {
        offset: error.start,
      });
    }
    const nodes = [ast];
    for (const node of nodes) {
      node.childNodes = [];
      ts.forEachChild(node, (child) => void (node.childNodes.push(child), nodes.push(child)));
    }
    return {
      ast,
      visitorKeys,
      nodeIdentifier: (node) => names.get(node.kind),
      getRange: (node) => [node === ast ? 0 : node.getStart(ast), node.end],
    };
  },
};

const noEnums = {
  meta: { docs: { description: "Disallow enums" }, messages: { enum: 'Make "{{name}}" a union of literals.' } },
  create: (context) => ({
    "EnumDeclaration > Identifier"(node) {
      context.report({ node, messageId: "enum", data: { name: node.text } });
    },
  }),
};

export default { languages: { tsc: language }, rules: { "no-enums": noEnums } };
