import type { ConfigSet } from "../config/config-set.js";
import type { FileConfig } from "../config/file-config.js";
import type { LanguageEntry } from "../config/language-entry.js";
import type { Embedding } from "../contracts/parse-context.js";
import type { Project } from "../contracts/project.js";
import type { Stopwatch } from "./stopwatch.js";

/** A text in one language: a file, or a region of one. */
export interface Unit {
  /** Without a byte-order mark. */
  text: string;
  hasBOM: boolean;
  filePath: string;
  /** The real file, if a processor took the text from one. */
  physicalPath?: string | undefined;
  language: LanguageEntry;
  config: FileConfig;
  configs: ConfigSet;
  project: Project;
  /** If given, only these languages are reported on. */
  selection?: ReadonlySet<string> | undefined;
  /** For a region, the unit around it. */
  host?: Unit;
  embedding?: Embedding;
  stopwatch?: Stopwatch | undefined;
  onPromise?: ((ruleId: string, promise: Promise<unknown>) => void) | undefined;
  /** Set on the outermost unit only. */
  throwsOnOverflow?: boolean | undefined;
}

export type UnitInit = Pick<Unit, "text" | "filePath" | "language" | "configs" | "project" | "selection">;

/** The unit of a whole file, whose text may start with a byte-order mark. */
export function unitOf({ text, filePath, language, configs, project, selection }: UnitInit): Unit {
  const hasBOM = text.startsWith("\uFEFF");
  const config = configs.configFor(filePath);
  return { text: hasBOM ? text.slice(1) : text, hasBOM, filePath, language, config, configs, project, selection };
}

/** The unit and those around it, from the inside out. */
export function withHosts(unit: Unit): Unit[] {
  return unit.host ? [unit, ...withHosts(unit.host)] : [unit];
}

export function isSelected({ selection }: Pick<Unit, "selection">, language: string): boolean {
  return selection?.has(language) ?? true;
}

/**
 * Whether a rule is on in its language, or in another one that it may embed and that is not around it already.
 * The language must be loaded if its manifest does not say whether it embeds.
 */
export function isWorthParsing(unit: Pick<Unit, "language" | "config" | "selection" | "host">): boolean {
  const { language, config, host } = unit;
  const around = host ? withHosts(host).map((outer) => outer.language.name) : [];
  return [...config.languagesInUse].some(
    (name) =>
      isSelected(unit, name) && (name === language.name || (language.embeds === true && !around.includes(name))),
  );
}
