const AST = `import { type DefineRule, type Range, ruleFactory, type Syntax } from "polyglint/core";

export interface Document {
  type: "Document";
  range: Range;
  /** The entries above the first section. */
  entries: Entry[];
  sections: Section[];
}

export interface Section {
  type: "Section";
  range: Range;
  name: string;
  entries: Entry[];
}

export interface Entry {
  type: "Entry";
  range: Range;
  key: string;
  value: string;
}

export type Node = Document | Section | Entry;

/** For each node type, the keys that hold its children, in source order. */
export const visitorKeys = { Document: ["entries", "sections"], Section: ["entries"], Entry: [] };

export interface LanguageSyntax extends Syntax {
  nodes: { [N in Node as N["type"]]: N };
  node: Node;
  root: Document;
}

/** Infers a rule's message ids, its options and each listener's node. */
export const defineRule: DefineRule<LanguageSyntax> = ruleFactory();
`;

const language = (
  name: string,
): string => String.raw`import { type Comment, type Language, ParseError, type Range } from "polyglint/core";
import { type Document, type LanguageSyntax, visitorKeys } from "./ast.js";

export const language: Language<object, LanguageSyntax> = {
  files: ["**/*.${name}"],
  commentSyntax: [{ open: "#" }],
  parse(text) {
    const ast: Document = { type: "Document", range: [0, text.length], entries: [], sections: [] };
    // With these, directives such as "# polyglint-disable-next-line" work.
    const comments: Comment[] = [];

    for (const match of text.matchAll(/\S.*/g)) {
      const line = match[0].trimEnd();
      const range: Range = [match.index, match.index + line.length];
      const equals = line.indexOf("=");
      const section = ast.sections.at(-1);

      if (line.startsWith("#")) {
        comments.push({ value: line.slice(1), range });
      } else if (line.startsWith("[") && line.endsWith("]")) {
        ast.sections.push({ type: "Section", range, name: line.slice(1, -1), entries: [] });
      } else if (equals > 0) {
        const [key, value] = [line.slice(0, equals).trim(), line.slice(equals + 1).trim()];
        (section ?? ast).entries.push({ type: "Entry", range, key, value });
        if (section) section.range[1] = range[1];
      } else {
        throw new ParseError('Expected "key = value" or "[section]".', match.index);
      }
    }
    return { ast, visitorKeys, comments };
  },
};
`;

const RULE = String.raw`import { defineRule, type Document, type Section } from "../ast.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a key that its section already has",
      why: "One of the two values is lost.",
      bad: ["port = 80\nport = 443"],
      good: ["[http]\nport = 80\n[https]\nport = 443"],
      recommended: true,
    },
    messages: { repeated: 'The key "{{key}}" is already set.' },
  },
  create(context) {
    function check({ entries }: Document | Section): void {
      const seen = new Set<string>();
      for (const entry of entries) {
        if (seen.has(entry.key)) context.report({ node: entry, messageId: "repeated", data: { key: entry.key } });
        seen.add(entry.key);
      }
    }
    return { Document: check, Section: check };
  },
});
`;

const index = (name: string): string => `import { definePlugin } from "polyglint/core";
import { language } from "./language.js";
import noDuplicateKeys from "./rules/no-duplicate-keys.js";

export { defineRule } from "./ast.js";
export type * from "./ast.js";
export { language };

export default definePlugin({
  meta: { name: "${name}" },
  languages: { "${name}": language },
  rules: { "no-duplicate-keys": noDuplicateKeys },
  configs: { recommended: { rules: { "${name}/no-duplicate-keys": "error" } } },
});
`;

const TEST = String.raw`import { checkLanguage, RuleTester } from "polyglint/core/testing";
import { describe, it } from "node:test";
import plugin, { language } from "./index.js";

RuleTester.describe = describe;
RuleTester.it = it;
const tester = new RuleTester({ language });

it("keeps the language contract", () => {
  checkLanguage(language, ["", "# A comment\na = 1\n\n[server]\n  port = 80\r\n[empty]\n"]);
});

for (const [name, rule] of Object.entries(plugin.rules)) tester.runExamples(name, rule);

tester.run("no-duplicate-keys", plugin.rules["no-duplicate-keys"], {
  valid: ["a = 1\nb = 1", "a = 1\n[section]\na = 2"],
  invalid: [{ code: "[section]\na = 1\na = 2", errors: [{ messageId: "repeated", data: { key: "a" }, line: 3 }] }],
});
`;

/** The source of a new language package, by path. */
export function sourceFiles(name: string): Record<string, string> {
  return {
    "src/ast.ts": AST,
    "src/language.ts": language(name),
    "src/rules/no-duplicate-keys.ts": RULE,
    "src/index.ts": index(name),
    "src/index.test.ts": TEST,
  };
}
