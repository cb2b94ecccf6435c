import fc from "fast-check";
import { compareParsers } from "../../bench/differential/compare-parsers.js";
import { surveyText } from "../../packages/lang-js/src/parse/depth/index.js";
import { parseText } from "../../packages/lang-js/src/parse/test-support/parse-text.js";
import { grammar } from "./programs.js";
import { runs, TEXTS } from "./texts.js";

/** Code in which it is hard to tell where a token ends. */
// prettier-ignore
const { tricky } = grammar({
  _: ["", " ", "\n", "\r\n", "\r", "\u2028", "\u00a0", "\ufeff", "/**/", "/*'\n*/", "//`\n"],
  name: ["a", "$", "é", "𠮷", "\\u0061", "a\\u{62}", "of", "as", "async", "let", "yield", "await", "static", "get", "if$"],
  property: ["§name§", "if", "in", "return", "null", "true", "this", "class", "\\u0069f"],
  atom: [
    "0", "1.", ".5", "1.5", "1e+3", "0xE", "0b1", "1_0n", "09.5", "07", "'\\''", '"/*"', "'\\\r\n['", "'\u2028'", "/'/",
    "/[/`]/g", "/\\//", "/=/", "/(/*)/", "`'`", "`\\``", "`$`", "`\r\n`", "null", "this",
  ],
  operator: [
    "/", "<", ">", ">>", ">>>", "<<", "<=", ">=", "+", "-", "*", "**", "%", "&", "??", "!==", " in ", ",", "?.5:", "?a:",
  ],
  text: ["a", "'", "`", "//", "/*", "]", ")", "&amp;", "&a;", "\r\n ", "\\", "=", "{}", "{/*}*/}"],
  child: ["§text§", "§text§§child§", "{§_§§value§}", "§element§"],
  element: ["<a/>", "<a§_§>§child§</§_§a>", "<>§child§</>", "<a.b c-d='\\' e:f=\"\n&lt;\"§_§g={§value§} {...§name§}§_§/>"],
  value: [
    "§name§", "§atom§", "§value§§_§§operator§§_§§value§", "§value§§_§.§_§§property§", "§name§?.§property§", "(§value§)",
    "§name§++", "--§_§§name§", "!§value§", "typeof §_§§value§", "[§value§]", "({§property§:§value§})", "(§name§=>§_§§value§)",
    "`'${§_§§value§}}${§value§}`", "§element§", "(§name§/=§value§)", "0+function(){}", "§name§§_§`a`",
  ],
  statement: [
    "§value§;", "§value§\n", "if(a)§_§§statement§", "{§statement§}§_§", "var §name§\n", "function*f(){yield§_§§value§}",
    "do;while(a)", "§name§:§statement§", "(class{#§property§;static §property§(){§statement§}});", "<!--`\n", "\n-->'\n",
  ],
  tricky: ["§statement§", "§statement§§statement§", "§statement§§statement§§statement§", "#!'\n§statement§"],
});

function parses(text, file) {
  try {
    return Boolean(parseText(text, file));
  } catch {
    return false;
  }
}

it("gives espree's tokens and comments", { timeout: 600_000 }, () => {
  const property = fc.property(fc.oneof({ arbitrary: tricky, weight: 4 }, TEXTS["a.js"]), (text) => {
    const differences = compareParsers(text, "a.js", { sourceType: "script" });
    if (differences.some(({ where }) => where === "rejected")) return;
    const isOfTokens = /^(?:tokens|comments|[A-Za-z]+\.(?:value|range|regex))$/;
    expect(differences.filter(({ where }) => isOfTokens.test(where))).toEqual([]);
  });
  fc.assert(property, runs(600));
});

it.each(["a.js", "a.ts", "a.tsx"])("finds deep nesting after any code in %s", { timeout: 600_000 }, (file) => {
  const dialect = { jsx: file !== "a.ts", typescript: file !== "a.js" };
  const deep = `${"[".repeat(1300)}${"]".repeat(1300)}`;
  const property = fc.property(tricky, fc.constantFrom(";", "\n;"), (text, end) => {
    if (!parses(`${text}\n`, file) || !parses(`${text}${end}[]`, file) || parses(`${text}${end}]`, file)) return;
    expect(surveyText(`${text}${end}${deep}//'"\`/*</a>*/`, dialect).deepAt).not.toBe(-1);
  });
  fc.assert(property, runs(300));
});
