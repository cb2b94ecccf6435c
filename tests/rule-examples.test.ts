import { RuleTester } from "@polyglint/core/testing";
import { builtInPlugins } from "../packages/cli/src/built-ins.js";
import { editsOfExamples, listEdits } from "./support/example-edits.js";

for (const [namespace, plugin] of Object.entries(builtInPlugins)) {
  const languages = plugin.languages ?? builtInPlugins.js.languages;
  const [languageName, lazy] = Object.entries(languages)[0];
  const language = { ...(await lazy.load()), ...(namespace === "ts" && { files: ["*.ts"] }) };
  // A rule across files reads those of other languages too.
  const setting = { language, languageName, ...(namespace === "project" && { plugins: { css: builtInPlugins.css } }) };
  const tester = new RuleTester(setting);
  const listings = [];

  for (const [name, entry] of Object.entries(plugin.rules)) {
    const id = namespace === "js" ? name : `${namespace}/${name}`;
    const { default: rule } = await entry.load();
    tester.runExamples(id, rule);

    it(`${id} is documented and indexed`, () => {
      const { type, docs, languages } = rule.meta;
      expect(["problem", "suggestion", "layout"]).toContain(type);
      expect([docs.description, docs.why, docs.bad[0], docs.good[0]].every(Boolean)).toBe(true);
      expect(entry).toMatchObject({ recommended: docs.recommended ?? false, ...(languages && { languages }) });
    });

    if (!rule.meta.fixable && !rule.meta.hasSuggestions) continue;
    let examples;
    const edited = () => (examples ??= editsOfExamples(setting, id, rule));
    listings.push(() => listEdits(id, edited()));

    it(`${id} has a bad example for each kind of edit that it declares`, () => {
      const kinds = edited().flatMap(({ edits }) => edits.map(({ kind }) => kind));
      expect({ fixes: kinds.includes("fix"), suggests: kinds.includes("suggestion") }).toEqual({
        fixes: Boolean(rule.meta.fixable),
        suggests: Boolean(rule.meta.hasSuggestions),
      });
    });
  }

  it(`the fixes and suggestions of the ${namespace} rules give the expected texts`, async () => {
    await expect(listings.map((list) => list()).join("\n")).toMatchFileSnapshot(`rule-examples/${namespace}.txt`);
  });
}
