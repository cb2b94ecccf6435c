import type { Config, Plugin } from "@polyglint/core";
import type { Adapter, ConfigSet, ConfigSetInit } from "@polyglint/core/engine";

/** What one build of Polyglint is made of. The host knows languages and other linters only through this. */
export interface Distribution {
  version: string;
  /** The plugins that need no `plugins` entry. */
  plugins: Readonly<Record<string, Plugin>>;
  /** The plugin whose rules have bare names. Its language of the same name is that of a text without a path. */
  primary: string;
  /** What `extends` may name besides the plugins' presets. */
  presets: ReadonlyMap<string, Config>;
  /** What runs where there is no config. */
  defaultConfig: Config;
  peer: PeerLinter;
  /** The folder of the bundle. It has the modules `worker.js` and `large-stack-worker.js`, which start threads. */
  folder: string;
  /** It differs between two builds that could give different results. */
  fingerprint(): unknown;
}

/** Another linter, whose configs and plugins run here. */
export interface PeerLinter {
  /** In order of precedence. They come after our own. */
  configNames: readonly string[];
  suppressionsName: string;
  ownsConfig(file: string): boolean;
  /** Whether its config for the working folder governs a whole run, so that its configs further down are not read. */
  hasOneConfig(cwd: string): boolean;
  /** Calls `load`, which runs a config's code. That code may expect to run in the other linter. */
  loadModule<T>(load: () => Promise<T>): Promise<T>;
  /** Makes a config that was written for that linter. */
  createConfigSet(init: ConfigSetInit, cwd: string): Promise<ConfigSet>;
  /** For one of our own configs, whose plugins or rule names may be that linter's. */
  createAdapter(init: ConfigSetInit, cwd: string): Promise<Adapter>;
}
