import { ConfigSet, runTask } from "@polyglint/core/engine";
import { jsPlugin, tsPlugin } from "./plugin.js";

/** The rules that a preset turns on in a file. Loading them checks their options. */
function rulesOf(preset, file = "/a.ts") {
  const sources = [{ name: "test", config: { extends: [preset] } }];
  const configs = new ConfigSet({ root: "/", sources, plugins: { js: jsPlugin, ts: tsPlugin }, primary: "js" });
  return runTask(configs.configFor(file).rulesFor(configs.languageFor(file)));
}

it.each(Object.keys(tsPlugin.configs))("ts/%s names rules that exist, with options that they take", async (name) => {
  expect((await rulesOf(`ts/${name}`)).length).toBeGreaterThan(0);
  expect(await rulesOf(`ts/${name}`, "/a.js")).toEqual([]);
  const ids = [tsPlugin.configs[name]].flat().flatMap(({ rules }) => Object.keys(rules));
  expect(ids.filter((id) => !jsPlugin.rules[id] && !tsPlugin.rules[id.slice(3)])).toEqual([]);
});

it("ts/typed needs types for each rule, and ts/recommended for none", async () => {
  const needs = async (preset) => (await rulesOf(preset)).map(({ rule }) => rule.meta.requiresTypes === true);
  expect(await needs("ts/typed")).toEqual(Array(23).fill(true));
  expect(await needs("ts/recommended")).not.toContain(true);
});
