import type { Config, Plugin, Unseen } from "@polyglint/core";
import type { Adapter, ConfigSet, ConfigSetInit, Dependency, ProjectStore } from "@polyglint/core/engine";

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

export type Tracer = (unseen: Unseen, filePath: string, configs: ConfigSet) => Promise<Dependency[]>;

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
  /** What a source means to the types of the files that do not import it. */
  outlineOf(text: string): string;
  /** How a run of this length could have been faster, going by what its plugins did on this thread. */
  hintAfter(milliseconds: number): string | undefined;
  /** Makes what finds, for a thread's cached results, the files behind each `markUncacheable(unseen)`. */
  createTracer(store: ProjectStore): Promise<Tracer>;
  /** Makes a config that was written for that linter. */
  createConfigSet(init: ConfigSetInit, cwd: string): Promise<ConfigSet>;
  /** For one of our own configs, whose plugins or rule names may be that linter's. */
  createAdapter(init: ConfigSetInit, cwd: string): Promise<Adapter>;
}
