import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unsafe-enum-comparison.js";

const tone = "namespace Ui { export enum Tone { Dark = 'dark', 'half-lit' = 'half' } }\n";
const files = { "mode.ts": "export enum Mode { Read, Write }\nexport declare const mode: Mode;" };

typedTester.run("no-unsafe-enum-comparison", rule, {
  valid: [
    `${tone}(tone?: Ui.Tone) => tone === Ui.Tone.Dark || tone === undefined;`,
    `${tone}(tone: Ui.Tone | 'auto') => tone === 'auto';`,
    `${tone}<T extends string>(tone: T) => tone === Ui.Tone.Dark;`,
  ],
  invalid: [
    {
      code: `${tone}(tone?: Ui.Tone) => 'half' === tone;`,
      errors: [{ suggestions: [{ output: `${tone}(tone?: Ui.Tone) => Ui.Tone['half-lit'] === tone;` }] }],
    },
    { code: "import { mode } from './mode';\nmode === 1;", files, errors: [{ suggestions: [] }] },
    {
      code: "import { mode, Mode as M } from './mode';\nmode === 1;",
      files,
      errors: [{ suggestions: [{ output: "import { mode, Mode as M } from './mode';\nmode === M.Write;" }] }],
    },
    { code: `${tone}(text: string) => { switch (text) { case Ui.Tone.Dark: } };`, errors: 1 },
  ],
});
