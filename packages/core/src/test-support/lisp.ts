import path from "node:path";
import { ConfigSet, lintText, ProjectStore, runTask } from "../engine.js";
import { ParseError, RegionBuilder } from "../index.js";
import { memoryHost } from "../testing/memory-host.js";

export const ROOT = path.resolve("/project");
const visitorKeys = { file: ["items"], list: ["items"], word: [], number: [], quote: [] };

/** Lists, words, numbers, `;` comments, and quoted text. Nodes have a `kind`, and no `type` or `range`. */
export const lisp = {
  files: ["*.lisp"],
  selectorClasses: { atom: (kind) => kind === "word" || kind === "number" },
  parse(text) {
    const [tokens, comments] = [[], []];
    const open = [{ kind: "file", items: [], from: 0, to: text.length }];
    for (const { 0: value, index: from } of text.matchAll(/;[^;\r\n]*;?|[()]|"(?:\\.|[^"])*"|[^\s();]+/g)) {
      const range = [from, from + value.length];
      if (value[0] === ";") {
        comments.push({ value: value.replaceAll(";", ""), range });
        continue;
      }
      tokens.push({ type: "Token", value, range });
      if (value === ")") {
        if (open.length === 1) throw new ParseError("Nothing to close.", from);
        open.pop().to = range[1];
        continue;
      }
      const kind = value === "(" ? "list" : value[0] === '"' ? "quote" : /^\d/.test(value) ? "number" : "word";
      const node = { kind, value, items: [], from, to: range[1] };
      open.at(-1).items.push(node);
      if (kind === "list") open.push(node);
    }
    if (open.length > 1) throw new ParseError("Not closed.", open.at(-1).from);
    const getRange = (node) => [node.from, node.to];
    return { ast: open[0], visitorKeys, nodeIdentifier: "kind", getRange, comments, tokens: () => tokens };
  },
  /** Quoted text is code again, in which a backslash escapes and `{…}` is an interpolation. */
  embedded: (sourceCode) =>
    sourceCode.getNodesOfType("quote").map(({ from, value }) => {
      const builder = new RegionBuilder(sourceCode.text);
      for (const { 0: part, index } of value.slice(1, -1).matchAll(/\\.|\{.*?\}|[^\\{]+/gs)) {
        const range = [from + 1 + index, from + 1 + index + part.length];
        if (part[0] === "\\") builder.escape(range, part[1]);
        else if (part[0] === "{") builder.hole(range);
        else builder.copy(range);
      }
      return builder.build({ extension: ".lisp", escape: (text) => text.replace(/["\\]/g, "\\$&") });
    }),
};

/** A rule that reports a word, and replaces it if told with what. */
export function banning(word, replacement) {
  return {
    meta: { fixable: "code", messages: { banned: "No {{ word }}." } },
    create: (context) => ({
      word(node) {
        if (!node.value.match(`^${word}$`)) return;
        const fix = replacement === undefined ? null : (fixer) => fixer.replaceText(node, replacement);
        context.report({ node, messageId: "banned", data: { word }, fix });
      },
    }),
  };
}

export function configsOf(config, { rules = {}, language = lisp, ...init } = {}) {
  const plugins = { lisp: { languages: { lisp: language }, rules } };
  return new ConfigSet({ root: ROOT, sources: [{ name: "config", config }], plugins, primary: "lisp", ...init });
}

/** Lints with all of `rules` on, then `config`. `problems` has `line:column rule` for each message. */
export async function lint(text, rules, { config = [], fix, files = {}, ...init } = {}) {
  const allOn = { rules: Object.fromEntries(Object.keys(rules).map((id) => [id, "error"])) };
  const configs = configsOf([allOn, config], { rules, ...init });
  const project = new ProjectStore(memoryHost(ROOT, files)).open(configs);
  const filePath = path.join(ROOT, "a.lisp");
  const language = configs.languageFor(filePath);
  const result = await runTask(lintText({ text, filePath, language, configs, project, fix }));
  const problems = result.messages.map(({ line, column, ruleId }) => `${line}:${column} ${ruleId}`);
  return { ...result, problems, notices: [...project.notices] };
}

/** The `SourceCode` that rules get. */
export async function sourceCodeOf(text, options) {
  let sourceCode;
  await lint(text, { spy: { create: (context) => ((sourceCode ??= context.sourceCode), {}) } }, options);
  return sourceCode;
}

/** The language with changes to what its parser gives. */
export function lispWith(changes, languageChanges = {}) {
  return { ...lisp, parse: (text) => ({ ...lisp.parse(text), ...changes }), ...languageChanges };
}
