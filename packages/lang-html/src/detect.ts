import type { Detection, Survey } from "@polyglint/core";
import { isNamedForOtherOutput, isTemplateFile } from "./templates/files.js";

const CODE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

/** It proposes no block: `html/auto` finds the dialect of each file when it is linted. */
export function detect(survey: Survey): Detection {
  const hasTemplates = survey.files.some((file) => isTemplateFile(file) && !isNamedForOtherOutput(file));
  if (survey.named(/\.(?:vue|svelte|astro)$/).length > 0) return { use: "code", brings: ["js", "ts"] };
  if (hasTemplates || survey.named(/\.html?$/).length > 0) return { use: "code", brings: ["js"] };
  return { use: survey.named(CODE_FILE).some((file) => /\bhtml`/.test(survey.read(file))) ? "code" : "none" };
}
