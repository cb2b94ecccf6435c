import { RuleTester } from "@polyglint/core/testing";
import { builtInPlugins } from "../packages/cli/src/built-ins.js";

for (const [namespace, plugin] of Object.entries(builtInPlugins)) {
  const languages = plugin.languages ?? builtInPlugins.js.languages;
  const [languageName, lazy] = Object.entries(languages)[0];
  const language = { ...(await lazy.load()), ...(namespace === "ts" && { files: ["*.ts"] }) };
  const tester = new RuleTester({ language, languageName });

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
  }
}
