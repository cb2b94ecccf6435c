import type { Distribution } from "../config/distribution.js";
import type { ConfigChoice } from "../config/resolver.js";
import type { Allowance } from "./allowance.js";

export const FIX_TYPES = ["problem", "suggestion", "layout", "directive"] as const;

export interface WorkspaceOptions extends ConfigChoice {
  /** Report on these languages alone. */
  languages?: readonly string[] | undefined;
  noIgnore?: boolean | undefined;
  /** A path or a glob that leads to no file is no mistake. */
  allowsUnmatched?: boolean | undefined;
  /** Say nothing of a named file that is not linted. */
  isSilentOnSkipped?: boolean | undefined;
}

/** What another thread needs to make the same workspace. */
export interface Origin {
  options: WorkspaceOptions;
  distribution: Distribution;
}

/** How files are linted. It is plain data, so it can cross threads. */
export interface LintChoice {
  fix?: boolean | undefined;
  /** Fix only the problems of these types of rule. */
  fixTypes?: readonly (typeof FIX_TYPES)[number][] | undefined;
  /** Leave warnings unfixed. */
  errorsOnly?: boolean | undefined;
  /** The errors that are to be left unfixed, by file. */
  baseline?: ReadonlyMap<string, Allowance> | undefined;
  /** In bytes. */
  maxFileSize?: number | undefined;
  /** Time each file. */
  stats?: boolean | undefined;
}

/** The config files without which a run ends. Where there is no such list, it ends on a mistake in any config. */
export type VitalConfigs = readonly string[] | undefined;

export interface RunChoice extends LintChoice {
  vitalConfigs?: VitalConfigs;
  /** Give each outcome its `basis`, for the cache. */
  recordsBasis?: boolean | undefined;
}
