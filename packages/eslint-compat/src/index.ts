/** Every run imports this file, so the rest of the package is reached through `import()` alone. */
import type { PeerLinter } from "@polyglint/host";
import path from "node:path";

export const eslint: PeerLinter = {
  configNames: ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`),
  suppressionsName: "eslint-suppressions.json",
  // `--config` may name one like `eslint.ci.config.js`, too.
  ownsConfig: (file) => /^(?!.*polyglint).*eslint.*\.[cm]?[jt]s$/i.test(path.basename(file)),
  createConfigSet: async (init) => new (await import("./config-set.js")).EslintConfigSet(init),
  createAdapter: async () => (await import("./config-set.js")).createAdapter({ isEslintConfig: false }),
};
