import fc from "fast-check";
import { createLinter } from "../../packages/cli/dist/index.js";
import { project } from "../support/project.js";
import { runs } from "./texts.js";

/** Each host: its file, the text around a region, and the ways in which it can spell a character of the region. */
const ENTITIES = { "&": "&amp;", '"': "&quot;", "'": "&apos;", "<": "&lt;", é: "&eacute;" };
const inAttribute = (unsafe) => (character) => [
  ...(unsafe.includes(character) ? [] : [character]),
  ENTITIES[character] ?? `&#${character.codePointAt(0)};`,
  `&#x${character.codePointAt(0).toString(16)};`,
];
const inTemplate = (character) => [
  "`\\$".includes(character) ? `\\${character}` : character,
  `\\u{${character.codePointAt(0).toString(16)}}`,
];
const nested = (character) =>
  inAttribute('&"')(character).map((text) => [...text].map((c) => inTemplate(c)[0]).join(""));
const HOSTS = [
  ["a handler", "a.html", '<p>é\n<p onclick="', '">', inAttribute('&"')],
  ["a handler in single quotes", "a.html", "<p onclick='", "'>", inAttribute("&'")],
  ["a script", "a.html", "<p>😀</p>\r\n<script>", "</script>", (character) => [character]],
  ["a handler in a template", "a.js", 'html`${a}<p onclick="', '">${b}`', nested],
  ["a GraphQL template", "a.ts", "a;\rgql`${a}\n{ a(b: [", "]) }`", inTemplate],
];

const CHARACTERS = [..."ab '\"`\\$&<é😀{"];
const literal = fc.array(fc.constantFrom(...CHARACTERS), { maxLength: 4 }).map((all) => JSON.stringify(all.join("")));
const spelled = (texts, spellings) =>
  texts
    .chain((text) => fc.tuple(...[...text].map((character) => fc.constantFrom(...spellings(character)))))
    .map((parts) => parts.join(""));

/** Reports each string with its text in the region, and replaces it with `settings.next` if that is set. */
function echo(settings) {
  const create = ({ sourceCode, embedding, report }) => {
    const check = (node) => {
      const message = sourceCode.getText(node);
      const isFixed = settings().next === undefined || settings().next === message;
      if (embedding)
        report({ node, message, fix: isFixed ? null : (fixer) => fixer.replaceText(node, settings().next) });
    };
    return { Literal: check, StringValue: check };
  };
  return { meta: { languages: "*", fixable: "code" }, create };
}

it.each(HOSTS)("maps problems and fixes in %s", { timeout: 600_000 }, async (_, filePath, before, after, spellings) => {
  let next;
  const config = { plugins: { own: { rules: { echo: echo(() => ({ next })) } } }, rules: { "own/echo": 2 } };
  const { lintText } = await createLinter({ cwd: project().root, config });
  const strings = literal.chain((text) => fc.tuple(fc.constant(text), spelled(fc.constant(text), spellings)));
  const gaps = fc.oneof(spelled(fc.constantFrom(",", ", ", "\n,"), spellings), fc.constantFrom(",\r\n", "\r,"));

  const property = fc.asyncProperty(
    fc.array(fc.tuple(strings, gaps), { minLength: 1 }),
    literal,
    async (items, fixed) => {
      const text =
        before + items.map(([[, spelling], gap], index) => (index > 0 ? gap : "") + spelling).join("") + after;
      const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
      const cut = (m) => text.slice(starts[m.line - 1] + m.column - 1, starts[m.endLine - 1] + m.endColumn - 1);
      next = undefined;
      const { messages } = await lintText(text, { filePath });
      expect(messages.map((message) => [message.message, cut(message)])).toEqual(items.map(([string]) => string));

      next = fixed;
      const result = await lintText(text, { filePath, fix: true });
      const output = result.output ?? text;
      expect([output.startsWith(before), output.endsWith(after), result.messages.length]).toEqual([
        true,
        true,
        items.length,
      ]);
      // A host may decline a fix that it cannot spell.
      result.messages.forEach(({ message }, index) => expect([fixed, items[index][0][0]]).toContain(message));
    },
  );
  await fc.assert(property, runs(50));
});
