/** The table of dialects. To add one, add a row here and its name to `DIALECT_NAMES`. */
import type { DialectName } from "../options.js";
import type { Traits } from "../syntax/holes.js";
import {
  type BlockForm,
  CLOSES,
  type Dialect,
  DIVIDES,
  OPENS,
  PRINTS,
  type Role,
  SILENT,
  type TagForm,
} from "./dialect.js";
import { roleInBlade, roleInCode, roleInGo, roleInHandlebars, roleInJinja } from "./roles.js";

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"));

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/;
const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)/;
const PHP_STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'/;
const PHP_LINE_COMMENT = /(?:\/\/|#(?!\[)).*?(?=\?>|[\r\n]|$)/;
const PHP_HEREDOC = /<<<[ \t]*["']?(?<label>\w+)["']?\r?\n(?:[^]*?\n)??[ \t]*\k<label>\b/;

const SERVER: Traits = { isOnServer: true };

const EXPRESSION: TagForm = { open: /\{\{/, close: "}}", skips: STRING, nests: "{", role: PRINTS };
const STATEMENT: TagForm = { open: /\{%/, close: "%}", skips: STRING, role: roleInJinja };
const PHP_CODE: TagForm = {
  open: /<\?(?:php\b|=|\s)/,
  close: "?>",
  skips: anyOf(PHP_STRING, BLOCK_COMMENT, PHP_LINE_COMMENT, PHP_HEREDOC),
  mayStayOpen: true,
  role: roleInCode,
};
const XML_INSTRUCTION: TagForm = { open: /<\?xml\b/, close: "?>", role: SILENT };

/** `{% name … %}` up to `{% endname %}`. */
function jinjaBlocks(holds: BlockForm["holds"], names: string): BlockForm[] {
  const tag = (name: string): RegExp => new RegExp(String.raw`\{%[-+~]?\s*${name}\b[^%]*%\}`);
  return names.split(" ").map((name) => ({ open: tag(name), end: tag(`end${name}`), holds }));
}

/** An element with a hole for a name is a component: it may close itself, and it may render anything. */
function componentName(name: RegExp): TagForm {
  return { open: new RegExp(String.raw`(?<=<\/?)(?:${name.source})[\w.:@-]*`), role: PRINTS };
}

function smartyTag(start: RegExp, role: Role): TagForm {
  return { open: new RegExp(String.raw`(?<!\$)\{(?=${start.source})`), close: "}", skips: STRING, nests: "{", role };
}

const ERB: Dialect = {
  sign: /<%[-=_#@\s]/,
  forms: [{ open: /<%/, close: "%>", role: roleInCode }],
  traits: SERVER,
};

const JINJA: Dialect = {
  sign: /\{%[-+~]?\s*[a-z]|\{#\s/,
  forms: [
    ...jinjaBlocks("markup", "raw verbatim"),
    ...jinjaBlocks("other", "comment highlight"),
    { open: /\{#/, close: "#}", role: SILENT },
    STATEMENT,
    EXPRESSION,
    componentName(/twig:|c-/),
  ],
  traits: SERVER,
};

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  django: JINJA,
  jinja: JINJA,
  nunjucks: JINJA,
  twig: JINJA,
  liquid: {
    forms: [
      ...jinjaBlocks("markup", "raw"),
      ...jinjaBlocks("other", "comment doc highlight schema javascript stylesheet style"),
      STATEMENT,
      EXPRESSION,
    ],
    traits: SERVER,
  },
  go: {
    sign: /\{\{-?\s*(?:end\s*-?\}\}|\/\*|\.[A-Z\s]|\$\w+\s*:=|(?:template|partial\w*|define)\s+")|\{\{[<%] /,
    forms: [{ open: /\{\{/, close: "}}", skips: anyOf(STRING, /`[^`]*`/, BLOCK_COMMENT), role: roleInGo }],
    traits: SERVER,
  },
  handlebars: {
    sign: /\{\{[^{};]{1,300}\}\}/,
    forms: [
      { open: /\{\{\{\{[^{}/]+\}\}\}\}/, end: /\{\{\{\{\/[^{}]+\}\}\}\}/, holds: "markup" },
      { open: /\{\{~?!--/, end: /--~?\}\}/, holds: "other" },
      { open: /\{\{~?!/, close: "}}", role: SILENT },
      { open: /\{\{\{/, close: "}}}", skips: STRING, role: PRINTS },
      { open: /\{\{/, close: "}}", skips: STRING, role: roleInHandlebars },
      // Ember's: `<UserCard>`, `<form.input>`, `<:header>`, `<@title>`.
      componentName(/[A-Z][a-z]|[a-z]\w*\.|[:@][a-z]/),
    ],
    traits: SERVER,
  },
  erb: ERB,
  ejs: ERB,
  php: { sign: /<\?(?:php\b|=)/, forms: [XML_INSTRUCTION, PHP_CODE], traits: SERVER },
  blade: {
    forms: [
      { open: /@verbatim\b/, end: /@endverbatim\b/, holds: "markup" },
      { open: /@php\b(?![ \t]*\()/, end: /@endphp\b/, holds: "other" },
      { open: /\{\{--/, close: "--}}", role: SILENT },
      { open: /\{!!/, close: "!!}", role: PRINTS },
      EXPRESSION,
      PHP_CODE,
      { open: /(?<![\w@])@\w+[ \t]*\(/, close: ")", skips: STRING, nests: "(", role: roleInBlade },
      { open: /(?<![\w@])@[a-z]\w*/, role: roleInBlade },
      componentName(/x[-:]|livewire:|flux:/),
    ],
    traits: SERVER,
  },
  angular: {
    sign: /\s(?:\*ng[A-Z]\w+|\[\(\w+\)\]|\(\w+\))="|@(?:if|for|switch) \(.*\) \{/,
    forms: [
      { ...EXPRESSION, open: /\{\{(?!\{)/ },
      {
        open: /@(?:if|else\s+if|for|switch|case|defer|placeholder|loading)\s*\(/,
        close: ")",
        skips: STRING,
        nests: "(",
        role: DIVIDES,
      },
      { open: /@(?:else|empty|default|defer|placeholder|loading|error)\s*\{/, role: DIVIDES },
      { open: /@let\s/, close: ";", skips: STRING, role: SILENT },
      // The next case of an ICU message: `{count, plural, =0 {none} other {some}}`.
      { open: /\}\s*[=\w-]+\s*\{(?!\{[^{])/, role: DIVIDES },
    ],
    traits: { printsOnlyText: true, hasComponents: true, selfClosing: "components" },
  },
  // Latte and RainTPL write their tags in the same way.
  smarty: {
    sign: /\{\/(?:if|foreach|loop|block|section|literal)\}|(?<![${])\{\$[a-z_]\w*[}|.]|\{include(?: file)?=["']/i,
    forms: [
      { open: /\{literal\}/, end: /\{\/literal\}/, holds: "markup" },
      { open: /\{ignore\}/, end: /\{\/ignore\}/, holds: "other" },
      { open: /\{\*/, close: "*}", role: SILENT },
      smartyTag(/(?:if|foreach|for|loop|section|while|block|capture)\b(?!\s*\()|if(?=\s*\([^{}]*\)\})/, OPENS),
      smartyTag(/(?:else|elseif|foreachelse|sectionelse)\b(?!\s*\{)/, DIVIDES),
      smartyTag(/\/(?:if|foreach|for|loop|section|while|block|capture)\b/, CLOSES),
      smartyTag(/[$#][a-zA-Z_]|\/?[a-z_]+(?=\})|[a-z_]+(?: [a-z_]+)?=(?=["'$])|(?:include|extends) /, PRINTS),
    ],
    traits: SERVER,
  },
  thymeleaf: {
    sign: /\s(?:xmlns:th|(?:th:|data-th-)[a-z-]+)=["']/,
    forms: [
      { open: /\[\[[$#@*~]\{/, close: "]]", role: PRINTS },
      { open: /\[\([$#@*~]\{/, close: ")]", role: PRINTS },
      { open: /<!--\/\*(?!\/)/, end: /\*\/-->/, holds: "other" },
      componentName(/th:/),
    ],
    traits: { ...SERVER, selfClosing: "all" },
  },
  xhtml: {
    sign: /^\s*<\?xml\s/,
    // The second form is an expression of Jakarta Faces.
    forms: [XML_INSTRUCTION, { open: /#\{/, close: "}", skips: STRING, role: PRINTS }],
    traits: { isXml: true, printsOnlyText: true, selfClosing: "all" },
  },
};

/** What a build tool or a framework replaces in the page that it starts from. */
export const PAGE_SHELL: Dialect = {
  forms: [
    { open: /%(?:sveltekit\.[\w.]+|[A-Z]{3}[A-Z\d]*_[A-Z\d_]+|MODE|DEV|PROD|lang)%/, role: PRINTS },
    { open: /<!--(?:(?:app|ssr|preload)-[a-z-]*[a-z]|[a-z]+-outlet)-->/, role: PRINTS },
  ],
  traits: {},
};

/** The data that static site generators read from the top of a file. */
export const FRONT_MATTER: Dialect = {
  forms: [
    { open: /^---\w*[ \t]*(?=\r?\n)/, end: /\n(?:---|\.\.\.)[ \t]*(?=[\r\n]|$)/, holds: "other" },
    { open: /^\+\+\+[ \t]*(?=\r?\n)/, end: /\n\+\+\+/, holds: "other" },
  ],
  traits: {},
};

/** htm reads `html` templates as JSX is read. */
export const HTM: Dialect = { forms: [], traits: { selfClosing: "all" } };

/** Vue compiles a fragment itself. A whole page is first parsed by the browser, where `/>` closes no component. */
export const VUE_FRAGMENT: Dialect = { forms: [], traits: { hasComponents: true, selfClosing: "components" } };
export const VUE_PAGE: Dialect = { forms: [], traits: { hasComponents: true } };

export const EXTENSION_PAGE: Dialect = { forms: [], traits: { isInPanel: true } };
