import { ParseError } from "@polyglint/core";
import { Source } from "../../../core/src/source/source-code.js";
import { js } from "../language.js";
import { jsOptions } from "../options.js";

/** What a rule would get for a text, or `undefined` if the text does not parse. */
export function sourceOf(text, file, languageOptions = {}) {
  const context = { filePath: `/${file}`, options: jsOptions.parse(languageOptions) };
  try {
    const sourceCode = new Source({
      text,
      parsed: js.parse(text, context),
      language: js,
      languageName: "js",
      context,
    });
    return { sourceCode, options: context.options };
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
