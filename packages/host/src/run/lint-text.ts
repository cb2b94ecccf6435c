import { absolutePath, type ConfigSet, usualExtension } from "@polyglint/core/engine";
import path from "node:path";
import { UsageError } from "../errors/usage-error.js";
import { lintBytes, lintSource } from "./lint-target.js";
import type { LintChoice } from "./options.js";
import { type Outcome, resultWith } from "./outcome.js";
import type { Workspace } from "./workspace.js";

/** What results call a text that has no path. */
const NAMELESS = "<text>";

/** Lints a text that is not read from a file. `name` picks its language and its config. */
export async function lintGivenText(
  text: string | Buffer,
  name: string | undefined,
  choice: LintChoice,
  workspace: Workspace,
): Promise<Outcome> {
  const filePath = absolutePath(workspace.cwd, name ?? NAMELESS);
  const configs = await workspace.configs.forFolder(path.dirname(filePath));
  const target = workspace.languages.named(
    name === undefined ? filePath + extensionOfText(configs, workspace) : filePath,
    configs,
  );
  await workspace.checkLanguages();

  function skipped(language: string, notice: string): Outcome {
    return { result: resultWith(filePath, language, []), notices: workspace.options.isSilentOnSkipped ? [] : [notice] };
  }

  if (!target && name !== undefined && configs.choosesFilesAlone)
    return skipped(configs.registry.primary, `${name} was skipped, as no \`files\` pattern of the config takes it.`);
  if (!target) throw new UsageError(`No language takes ${name ?? "the text"}. Name one with --lang or in the config.`);
  if (name !== undefined && workspace.ignores.covers(filePath, false, configs))
    return skipped(target.language.name, `${name} is ignored.`);

  const store = workspace.createStore();
  const { outcome } = await (typeof text === "string"
    ? lintSource(text, target, store, choice)
    : lintBytes(text, target, store, choice));
  return name === undefined ? { ...outcome, result: { ...outcome.result, filePath: NAMELESS } } : outcome;
}

/** A text without a path gets the config of a file in its language. */
function extensionOfText(configs: ConfigSet, { languages }: Workspace): string {
  const { registry } = configs;
  return usualExtension((languages.sole(configs) ?? registry.language(registry.primary))?.manifest ?? {});
}
