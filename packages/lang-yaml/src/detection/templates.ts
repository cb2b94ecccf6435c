/**
 * Tells a template, from which a program makes YAML, from YAML that has tags in its strings. An Ansible playbook with
 * `src: "{{ path }}"` and a workflow with `if: ${{ always() }}` are YAML. Helm's `name: {{ .Name }}` is not.
 */
import { scan } from "../syntax/lexer.js";
import { isInTemplateFolder } from "./paths.js";

/** A tag of Go, Jinja, Liquid, ERB or a shell on one line, or a placeholder of Maven or Autoconf. */
const TAG = /(?<!\$)\{\{.{0,500}?\}\}|\{%.{0,500}?%\}|<%.{0,500}?%>|\$\{(?!\{).{0,500}?\}|@[\w.-]+@/g;
/** A tag that steers the output. What it leaves of the text around it is unknown. */
const STATEMENT = /\{\{(?:-|\s*(?:if|else|end|range|with)\b|[#/])|\{[%#]|<%(?!=)|<#|%\{~?\s*(?:if|for)\s/.source;
/** YAML would read `{{ name }}` as a mapping that is the key of another, which nobody means. */
const OPENING = `(?:${STATEMENT}|\\{\\{(?!\\s*["']?\\w+["']?\\s*:\\s))`;

const OPENING_HERE = new RegExp(OPENING, "y");
const OPENING_OF_A_NODE = new RegExp(`(?:^|[:[,-]|[&!][^\\s&!]*[ \\t])[ \\t]*${OPENING}`, "m");
const STATEMENT_ON_A_LINE = new RegExp(`\\n[ \\t]*(?:${STATEMENT})`);
/** Most texts have none of these, which is quicker to see. */
const TRACE_OF_A_TAG = /\{[{%#]|<[%#]|%\{/;
const ANY_OPENING = /(?<!\$)\{\{|\{%|<%/;

/** ytt writes its statements as comments. */
const YTT_STATEMENT = /^[ \t]*#@ ?(?:if|for|def|load|overlay|data)\b/m;
/** conda-build drops the lines whose `# [linux]` does not hold. */
const CONDA_FILE = /(?:^|\/)(?:meta|conda_build_config|construct)\.yaml$/;
const CONDA_SELECTOR = /# *\[[^[\]\r\n]+\][ \t]*$/m;

export function isTemplate(text: string, file: string): boolean {
  if (isInTemplateFolder(file) && ANY_OPENING.test(text)) return true;
  if (YTT_STATEMENT.test(text) || (CONDA_FILE.test(file) && CONDA_SELECTOR.test(text))) return true;
  return TRACE_OF_A_TAG.test(text) && OPENING_OF_A_NODE.test(text) && hasTagAsStructure(text);
}

/** Whether a tag stands in the place of a key, a value or a line, and not inside a string or a comment. */
function hasTagAsStructure(text: string): boolean {
  let isFound = false;
  scan(text, true, (type, source, offset) => {
    if (type !== "flow-map-start" && type !== "scalar" && type !== "directive-line") return;
    OPENING_HERE.lastIndex = offset;
    isFound ||= (text[offset - 1] !== "$" && OPENING_HERE.test(text)) || STATEMENT_ON_A_LINE.test(source);
  });
  return isFound;
}

/** Puts a word of the same length in the place of each tag. */
export function withoutTags(text: string): string {
  return text.replace(TAG, (tag) => "x".repeat(tag.length));
}
