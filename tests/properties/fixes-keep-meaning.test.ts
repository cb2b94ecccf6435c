import fc from "fast-check";
import { parse } from "parse5";
import { createLinter } from "../../packages/cli/dist/index.js";
import { ALL_RULES } from "../support/all-rules.js";
import { project } from "../support/project.js";
import { runs } from "./texts.js";

async function fixerFor(namespace, options = {}) {
  const rules = Object.fromEntries(Object.entries(ALL_RULES).filter(([id]) => id.startsWith(`${namespace}/`)));
  const linter = await createLinter({ cwd: project({}).root, config: { rules: { ...rules, ...options } } });
  return async (text, filePath) => {
    const { output = text, messages } = await linter.lintText(text, { filePath, fix: true });
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
    return output;
  };
}

/** Checks a property of each text and its fixed form, and that fixes were in fact made. */
async function check(texts, fix, expectSame) {
  const settings = runs(400);
  let changed = 0;
  const property = fc.asyncProperty(texts, async (text) => {
    const output = await fix(text);
    if (output !== text) changed++;
    expectSame(output, text);
  });
  await fc.assert(property, settings);
  expect(changed).toBeGreaterThan(settings.numRuns / 10);
}

const oneOf = (list) => fc.constantFrom(...list.split(/\s*\|\s*/));
const joined = (piece, maxLength) => fc.array(piece, { maxLength, size: "max" }).map((all) => all.join(""));

describe("HTML", { timeout: 600_000 }, () => {
  const name =
    oneOf(`div | DIV | Span | p | br | BR | img | Input | link | script | STYLE | textarea | nav | x-y | X-Y |
    table | td | svg | SVG | path | clippath | foreignObject | image | math | mi | annotation-xml | font | É | aÉ | body`);
  const attribute =
    oneOf(`id=a | ID='b' | Class="a b a" | class='wide c wide c' | title='"' | title="'" | a= | =b | c=d/ |
    e=&amp | f='&quot;' | Hidden | É=1 | g=h\u00a0i | viewbox="0" | viewBox | type="text/javascript" | type=module |
    TYPE='text/css' | type=" text/css" | rel=stylesheet | language=vbscript | role=navigation | color=red |
    encoding=text/html | charset | xlink:HREF=a`);
  const attributes = joined(
    fc.tuple(fc.constantFrom(" ", " ", " ", "\n", "/", ""), attribute).map((parts) => parts.join("")),
    3,
  );
  const element = fc
    .tuple(name, attributes, fc.constantFrom(">", ">", "/>", " />", "></>", ">t</>"))
    .map(([name, rest, end]) => `<${name} ${rest}${end.replace("</>", `</${name}>`)}`);
  const body = joined(
    fc.oneof(
      element,
      element,
      element,
      name.map((each) => `</${each}>`),
      fc.constant("t"),
    ),
    8,
  );
  const texts = fc
    .tuple(fc.constantFrom("<section>", "<!doctype html>", "<html><head>"), body)
    .map((parts) => parts.join(""));

  /** Two fixes remove what a browser ignores: a repeated class, and a `type` that is the default. */
  function meaningOf({ name, value }, { tagName, attrs }) {
    if (name === "class") return [[name, [...new Set(value.split(" "))]]];
    const usual = { script: "text/javascript", style: "text/css", link: "text/css" }[tagName];
    const isDefault = name === "type" && value === usual && !attrs.some((other) => other.name === "language");
    return isDefault ? [] : [[name, value]];
  }
  const domOf = (node) => [
    [node.nodeName, node.namespaceURI, node.mode, node.value ?? node.data],
    node.attrs?.flatMap((each) => meaningOf(each, node)),
    (node.content ?? node).childNodes?.map(domOf),
  ];

  it.each([
    {},
    {
      "html/quotes": ["error", "single"],
      "html/require-closing-tags": ["error", { selfClosing: "always", selfClosingCustomPatterns: ["-", "^[pdm]"] }],
    },
  ])("has the same DOM after fixes, with %j", async (options) => {
    const fix = await fixerFor("html", options);
    await check(
      texts,
      (text) => fix(text, "a.html"),
      (output, text) => expect(domOf(parse(output)), output).toEqual(domOf(parse(text))),
    );
  });

  it.each([
    "html`<a .innerHTML=${a} @myEvent=${b} ?isOpen=${c} onClick=${d} className='e' .fooBar='f'></a>`;",
    "html`<Button tabIndex=${a}><br /><${List} onPick=${b} /><div /></Button>`;",
  ])("keeps the names and slashes in %s", async (text) => {
    const fix = await fixerFor("html", { "html/quotes": "off" });
    expect(await fix(text, "a.js")).toBe(text);
  });
});

describe("JSON", { timeout: 600_000 }, () => {
  const key = oneOf(`"a" | "b" | "B" | "\\u0061" | "" | "10" | "9" | "n\u0303" | "\u00f1" | "__proto__" | "exports" |
    "imports" | "typesVersions" | "node" | "default"`);
  const gap = fc.constantFrom("", "", " ", "\n", "\n\n", "\r\n", " /* c */ ", " // c\n");
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 2 }, oneOf('1 | null | "s" | [2, 1]'), tie("object")),
    object: fc
      .array(fc.tuple(gap, key, fc.constant(":"), gap, tie("value"), gap), { maxLength: 4 })
      .map((members) => `{${members.map((parts) => parts.join("")).join()}}`),
  }));

  /** The value, in which the keys keep their order only where Node.js or TypeScript reads it. */
  function meaningOf(value, isOrdered = false) {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    const entries = Object.entries(value).map(([key, each]) => [
      key,
      meaningOf(each, isOrdered || ["exports", "imports", "typesVersions"].includes(key)),
    ]);
    return isOrdered ? entries : entries.toSorted(([a], [b]) => (a < b ? -1 : 1));
  }
  const read = (text) => meaningOf(JSON.parse(text.replaceAll(/\/\* c \*\/|\/\/ c/g, "")));

  it.each([[["asc"]], [["desc", { natural: true, caseSensitive: false, allowLineSeparatedGroups: true }]]])(
    "has the same value after fixes, with %j",
    async (options) => {
      const fix = await fixerFor("json", { "json/sort-keys": ["error", ...options] });
      await check(
        object,
        (text) => fix(text, "package.jsonc"),
        (output, text) => expect(read(output), output).toEqual(read(text)),
      );
    },
  );
});
