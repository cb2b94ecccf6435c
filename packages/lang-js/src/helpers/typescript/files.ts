import type { JsOptions } from "../../options.js";
import { dialectOf } from "../../parse/dialect.js";

/** Whether a rule runs on TypeScript. There, an edit that keeps what the code does can still stop it compiling. */
export function isTypeScript(context: { filename: string; languageOptions: JsOptions }): boolean {
  return dialectOf(context.filename, context.languageOptions).typescript;
}
