import type { ParseContext } from "@polyglint/core";
import { type JsOptions, jsOptions } from "../../options.js";
import { parse } from "../index.js";

export function parseText(text: string, filePath = "a.js", options: object = {}) {
  return parse(text, { filePath, options: jsOptions.parse(options) } as ParseContext<JsOptions>);
}
