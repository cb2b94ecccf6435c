/** Every run imports this file, so all but a few small modules of the package are reached through `import()` alone. */
import type { PeerLinter } from "@polyglint/host";
import path from "node:path";
import { Installation } from "./installation.js";
import { outlineOf } from "./reads/sources.js";
import { withStandIns } from "./stand-ins.js";
import { typesClock } from "./types-clock.js";

export const eslint: PeerLinter = {
  configNames: ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`),
  suppressionsName: "eslint-suppressions.json",
  // `--config` may name one like `eslint.ci.config.js`, too.
  ownsConfig: (file) => /^(?!.*polyglint).*eslint.*\.[cm]?[jt]s$/i.test(path.basename(file)),
  hasOneConfig: (cwd) => Installation.find(cwd)?.hasOneConfig ?? false,
  loadModule: withStandIns,
  outlineOf,
  hintAfter: (milliseconds) => typesClock.hintAfter(milliseconds),
  createTracer: async (store) => (await import("./reads/tracer.js")).createTracer(store),
  async createConfigSet(init, cwd) {
    const { EslintConfigSet } = await import("./config-set.js");
    return new EslintConfigSet(init, Installation.find(cwd) ?? Installation.find(init.root));
  },
  async createAdapter({ root, plugins }, cwd) {
    const { PluginAdapter } = await import("./adapter.js");
    return new PluginAdapter(Installation.find(cwd) ?? Installation.find(root), plugins);
  },
};
