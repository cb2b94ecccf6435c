import { ConfigSet } from "./config-set.js";

const rule = (languages?) => ({ meta: { languages }, create: () => ({}) });
const language = (extension, optIn = false) => ({ files: [`**/*.${extension}`], optIn, parse: () => ({}) });
const plugins = {
  base: { languages: { base: language("base") }, rules: { any: rule("*"), wide: rule(["*", "late"]) } },
  old: { languages: { old: language("old"), dialect: language("dialect", true) }, rules: { a: rule() } },
  late: { meta: { isReplaceable: true }, languages: { late: language("late", true) }, rules: { a: rule() } },
};
const setOf = (config) => new ConfigSet({ root: "/p", sources: [{ name: "c", config }], plugins, primary: "base" });
const languageOf = (config, file) => setOf(config).languageFor(`/p/${file}`)?.name;
const inUse = (config, file) => [...setOf(config).configFor(`/p/${file}`).languagesInUse];

it("an opt-in language takes no file until a config names it", () => {
  expect(languageOf({}, "a.late")).toBeUndefined();
  expect(languageOf({ rules: { any: "error", "late/a": "off" } }, "a.late")).toBeUndefined();
  expect(languageOf({ rules: { "late/a": "warn" } }, "a.late")).toBe("late");
  expect(languageOf({ rules: { wide: "warn" } }, "a.late")).toBe("late");
  expect(languageOf({ files: ["*.late"] }, "a.late")).toBe("base");
});

it("a rule that is also for an older language does not turn it on, yet runs where it is on", () => {
  const rules = { "old/a": "error" };
  expect(languageOf({ rules }, "a.dialect")).toBeUndefined();
  expect(inUse({ rules }, "a.old")).toEqual(["old"]);
  expect(inUse({ rules, language: "dialect" }, "a.dialect")).toEqual(["old", "dialect"]);
});

it("a file that another one refers to is read in a language that is not on", () => {
  expect(setOf({}).languageToRead("/p/a.late")?.name).toBe("late");
});

it("a plugin replaces a replaceable one, so its rules keep their default language", () => {
  const config = { plugins: { late: { rules: { mine: rule() } } }, rules: { "late/mine": "error" } };
  expect(inUse(config, "a.base")).toEqual(["base"]);
  expect(setOf(config).registry.rule("late/a")).toBeUndefined();
  expect(() => setOf({ ...config, extends: ["late/auto"] })).not.toThrow();
});

it("the rules of an opt-in language do not run in a plugin's language of the same name", () => {
  const config = { plugins: { mine: { languages: { dialect: language("mine") } } }, rules: { "old/a": "error" } };
  expect(inUse(config, "a.mine")).toEqual(["old"]);
});
