import { banning, lint, lisp, lispWith } from "../test-support/lisp.js";

const rules = { "no-a": banning("a") };
const withOptions = (linterOptions, more) => ({ config: { linterOptions }, ...more });

it("makes every problem a warning under onlyWarn, in regions and syntax errors too, but no crash", async () => {
  const options = withOptions({ onlyWarn: true });
  expect(await lint('a "a"', rules, options)).toMatchObject({ errorCount: 0, warningCount: 2 });
  expect(await lint("(", rules, options)).toMatchObject({ errorCount: 0, fatalErrorCount: 0, warningCount: 1 });
  expect(await lint("a", { broken: { create: () => null } }, options)).toMatchObject({ errorCount: 1 });
});

it("makes problems warnings where the parser says that they rest on a guess", async () => {
  expect(await lint("a", rules, { language: lispWith({ onlyWarn: true }) })).toMatchObject({
    errorCount: 0,
    warningCount: 1,
  });
});

it("leaves a file alone under skipGenerated if its language says so, with its directives", async () => {
  const language = { ...lisp, isGenerated: (text) => text.endsWith("made") };
  const text = "a ; polyglint-enable; made";
  expect(await lint(text, rules, withOptions({ skipGenerated: true }, { language }))).toMatchObject({
    problems: [],
    isGenerated: true,
  });
  expect((await lint(text, rules, { language })).problems).toHaveLength(2);
});

it("leaves another linter's directive alone under sharesDirectives", async () => {
  const config = (sharesDirectives) => ({ config: { linterOptions: { sharesDirectives } } });
  expect((await lint("; eslint-disable no-a", rules, config(true))).problems).toEqual([]);
  expect((await lint("; eslint-disable no-a", rules, config(false))).problems).toEqual(["1:1 null"]);
});
