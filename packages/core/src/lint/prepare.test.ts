import { banning, lint, lisp } from "../test-support/lisp.js";

const lazily = (language, more = {}) => ({ files: language.files, load: async () => language, ...more });
const lazyRule = (rule) => ({ languages: "*", load: async () => ({ default: rule }) });

function counting(seen) {
  return { create: (context) => (seen.push(context.sourceCode.text), {}) };
}

it("parses each text once and runs each rule once, though code loads on the way", async () => {
  const [parsed, seen] = [[], []];
  const language = lazily({ ...lisp, parse: (text) => (parsed.push(text), lisp.parse(text)) });
  const plugins = { late: { rules: { "no-a": lazyRule(banning("a")) } } };
  const text = 'b "; polyglint late/no-a: error; a"';
  const { problems } = await lint(text, { count: counting(seen) }, { language, config: { plugins } });
  expect(problems).toEqual(["1:34 late/no-a"]);
  expect(parsed).toEqual([text, "; polyglint late/no-a: error; a"]);
  expect(seen).toEqual(parsed);
});

describe("a rule that reads the regions of a file in a language that is not loaded", () => {
  const options = () => ({
    config: { plugins: { other: { languages: { other: lazily({ ...lisp, files: ["*.other"] }) } } } },
    files: { "b.other": '"one" "two"' },
  });
  const reading = (meta, found) => ({
    meta,
    create: (context) => (found.push(...context.project.regionsOf("b.other", "lisp").map(({ text }) => text)), {}),
  });

  it("gets them at the first call", async () => {
    const found = [];
    await lint("a", { read: reading({}, found) }, options());
    expect(found).toEqual(["one", "two"]);
  });

  it("is told so if it said that it reads nothing", async () => {
    const language = { ...lisp, reads: "nothing" };
    const { messages } = await lint("a", { read: reading({ reads: "nothing" }, []) }, { ...options(), language });
    expect(messages).toMatchObject([{ crashed: true, message: expect.stringContaining("leave out `reads`") }]);
  });
});

it("loads no other language for rules that read nothing", async () => {
  const load = vi.fn();
  const rule = { ...banning("a"), meta: { ...banning("a").meta, reads: "nothing" } };
  const config = { plugins: { other: { languages: { other: { files: ["*.other"], embeds: true, load } } } } };
  const { problems } = await lint("a", { rule }, { language: { ...lisp, reads: "nothing" }, config });
  expect(problems).toEqual(["1:1 rule"]);
  expect(load).not.toHaveBeenCalled();
});
