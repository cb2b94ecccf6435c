import type { ConfigBlock } from "@polyglint/core";
import { absolutePath } from "@polyglint/core/engine";
import type { WorkspaceOptions } from "@polyglint/host";
import type { Flags } from "./flags.js";

export function workspaceOptions(flags: Flags, folder: string): WorkspaceOptions {
  const cwd = absolutePath(folder, ".");
  const blocks: Record<string, ConfigBlock | false | undefined> = {
    "--rule": flags.rule && { rules: flags.rule },
    "--ignore-pattern": flags.ignorePattern && { basePath: cwd, ignores: flags.ignorePattern },
    "--no-inline-config": !flags.inlineConfig && { linterOptions: { noInlineConfig: true } },
    "--prefer-built-in": flags.preferBuiltIn && { linterOptions: { preferBuiltIn: true } },
    "--report-unused-disable-directives": flags.reportUnusedDisableDirectives && {
      linterOptions: { reportUnusedDisableDirectives: "error" },
    },
  };
  return {
    cwd,
    configFile: flags.config,
    noLookup: !flags.configLookup,
    overrides: Object.entries({ ...blocks, ...flags.eslintBlocks }).flatMap(([name, config]) =>
      config ? { name, config } : [],
    ),
    languages: flags.lang,
    recordsInputs: flags.cache || flags.changed !== undefined,
    noIgnore: !flags.ignore,
    allowsUnmatched: flags.errorOnUnmatchedPattern === false,
    isSilentOnSkipped: flags.warnIgnored === false,
  };
}
