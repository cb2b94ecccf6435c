/** Recognises the output of minifiers and bundlers, and the input of template engines. */

const LONG_LINE = 400;
const HEAD_LENGTH = 3000;
const SAMPLE_LENGTH = 5000;
const LEAST_TRAITS = 6;

const STRING = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|`[^`]*`?/g;
/** What a minifier writes: `function(a,b){`, `var a=`, `!0`, `void 0` and `a=>`. */
const MINIFIER_TRAIT =
  /\bfunction ?\w{0,2}\(\w{0,2}[,)]|\b(?:var|let|const) \w{1,2}=\S|[=(,:]![01]\b|\bvoid 0|\b\w{1,2}\)?=>\S/g;

/** The code that each tool puts at the top of its output. */
const PRELUDES = [
  /^\/\*{6}\/ .*\/\/ webpackBootstrap$/m,
  /^\(function webpackUniversalModuleDefinition\(/m,
  /^(?:"use strict";\s*)?\((?:self|this|window|globalThis)(?:\.|\[")webpack(?:Chunk|Jsonp)/,
  // esbuild, Browserify, Rollup and Emscripten.
  /^ {0,2}var __(?:defProp|getOwnPropNames) = Object\.\w+;$/m,
  /^[(!;]\(?function.*Cannot find module '"\+\w\+"'"/m,
  /^\s+\(global = typeof globalThis !== 'undefined' \? globalThis : global \|\| self, /m,
  /^var Module ?= ?typeof Module ?!==? ?["']undefined["']/m,
];

const EMSCRIPTEN_MARK = /\n\/\/ EMSCRIPTEN_START_(?:ASM|FUNCS)\r?\n/;

export function isBuiltScript(text: string): boolean {
  const head = text.slice(0, HEAD_LENGTH);
  // A prelude after a backtick may be in a template, as in the tests of a bundler.
  const [code = ""] = head.split("`", 1);
  return PRELUDES.some((prelude) => prelude.test(code)) || isMinified(text) || EMSCRIPTEN_MARK.test(text);
}

/** Long lines alone do not show it, since a hand-written file may hold a long string or one pasted snippet. */
function isMinified(text: string): boolean {
  let allowance = text.length / 5;
  let sample = "";
  let longest = "";
  for (let start = 0; start < text.length;) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (end - start >= LONG_LINE) sample += text.slice(start, Math.min(end, start + SAMPLE_LENGTH - sample.length));
    else if ((allowance -= end - start) < 0) return false;
    if (end - start > Math.max(longest.length, LONG_LINE)) longest = text.slice(start, end);
    start = end;
  }
  // The first long line may be a prelude that the minifier spared, or data.
  return hasMinifierTraits(sample) || hasMinifierTraits(longest.slice(0, SAMPLE_LENGTH));
}

function hasMinifierTraits(code: string): boolean {
  return (code.replace(STRING, "").match(MINIFIER_TRAIT)?.length ?? 0) >= LEAST_TRAITS;
}

const FRONT_MATTER = /^---[ \t]*\r?\n/;
/** A statement of Liquid, Jinja, ERB or Go at the start of a line, where JavaScript allows none of them. */
const TEMPLATE_STATEMENT = /^[ \t]*(?:\{%-?\s*[a-z]|<%[-=]?\s|\{\{-?\s*(?:end\s*-?\}\}|(?:if|range|with) [.$]))/m;
const LONG_TEXTS = /`(?:\\[^]|[^`\\])*`?|\/\*[^]*?(?:\*\/|$)/g;

/** Whether a server or a site generator fills in the text, which is no program before that. */
export function isScriptTemplate(text: string): boolean {
  if (FRONT_MATTER.test(text)) return true;
  return TEMPLATE_STATEMENT.test(text) && TEMPLATE_STATEMENT.test(text.replace(LONG_TEXTS, ""));
}
