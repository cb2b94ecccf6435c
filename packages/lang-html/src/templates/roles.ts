/** Tells from a tag's text what the tag does, for each family of engines. */
import { CLOSES, DIVIDES, OPENS, PRINTS, type Role, SILENT } from "./dialect.js";

const ALTERNATIVES = /^(?:else|elif|elsif|elseif|elseauth|elsecan|when|case|empty|plural|default)$/;
const JINJA_BLOCKS =
  /^(?:if\w*|unless|for|case|block|blocktrans(?:late)?|macro|call|capture|with|embed|apply|filter|autoescape|spaceless|cache|form|tablerow|paginate)$/;
const JINJA_SILENT = /^(?:load|set|assign|extends|import|from|use|do|break|continue|liquid)$/;
const BLADE_BLOCKS =
  /^(?:if|unless|isset|auth|guest|can\w*|env|production|hasSection|sectionMissing|error|session|switch|for|foreach|forelse|while|push\w*|prepend\w*|once|section|component|slot)$/;

/** `{% name … %}`. Projects add tags of their own, so an unknown tag is taken to print. */
export function roleInJinja(tag: string): Role {
  const name = /\w+|#/.exec(tag)?.[0] ?? "";
  if (name.startsWith("end")) return CLOSES;
  if (name !== "case" && ALTERNATIVES.test(name)) return DIVIDES;
  return JINJA_BLOCKS.test(name) ? OPENS : name === "#" || JINJA_SILENT.test(name) ? SILENT : PRINTS;
}

export function roleInGo(tag: string): Role {
  const action = tag.replace(/^\{\{-?\s*/, "");
  if (/^end\b/.test(action)) return CLOSES;
  if (/^else\b/.test(action)) return DIVIDES;
  if (/^(?:if|range|with|define|block)\b/.test(action)) return OPENS;
  return /^(?:\/\*|\$\w*\s*:?=|(?:break|continue)\b)/.test(action) ? SILENT : PRINTS;
}

export function roleInHandlebars(tag: string): Role {
  const action = tag.replace(/^\{\{~?\s*/, "");
  if (/^(?:else\b|\^\s*~?\})/.test(action)) return DIVIDES;
  return /^[#^]/.test(action) ? OPENS : action.startsWith("/") ? CLOSES : PRINTS;
}

/** `@name(…)` */
export function roleInBlade(tag: string): Role {
  const name = /\w+/.exec(tag)![0];
  if (/^(?:end|stop$|show$)/.test(name)) return CLOSES;
  if (name === "empty" ? !tag.includes("(") : ALTERNATIVES.test(name)) return DIVIDES;
  if (name === "empty" || BLADE_BLOCKS.test(name)) return OPENS;
  return /^(?:php|extends|use|inject|props|break|continue)$/.test(name) ? SILENT : PRINTS;
}

/** A tag that holds Ruby, JavaScript or PHP. */
export function roleInCode(tag: string): Role {
  if (/^<%(?:#|--)/.test(tag)) return SILENT;
  const code = tag.replace(/^<(?:%[-=_]*|\?(?:php|=)?)|[-_]?[%?]>$/g, "").trim();
  const startsBlock = /(?:\bdo(?:\s*\|[^|]*\|)?|\{|\)\s*:)$/.test(code);
  if (/^<[%?]=|^<%-\s*[\w.]+(?:\(|\s*-?%>)/.test(tag) && !/^(?:if|end|else)\b/.test(code)) {
    return startsBlock ? { kind: "value", block: "start" } : PRINTS;
  }
  if (/^(?:\}\s*)?(?:else|elsif|elseif|when|rescue|default)\b|^case\b.*:$/.test(code)) return DIVIDES;
  if (/^(?:end(?:if|for|foreach|while|switch)?\b[\s;]*|\}[\s);]*)$/.test(code)) return CLOSES;
  // Code of several statements may end one branch and start another.
  if (/^(?:\}|end\b)/.test(code) || (code.includes("\n") && /\b(?:if|else|end\w*)\b/.test(code))) return DIVIDES;
  if (startsBlock || (/^(?:if|unless|case|while|for)\b/.test(code) && !/(?:\bend|[;}])$/.test(code))) return OPENS;
  return /^(?:echo|print|include|require)/.test(code) ? PRINTS : SILENT;
}
