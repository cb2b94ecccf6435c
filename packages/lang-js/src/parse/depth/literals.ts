/** Where the parts of a text that are not code end. Each function gives `UNSURE` if there is no end. */

/** In place of an offset: the text is not valid, or only a parser can tell how it goes on. */
export const UNSURE = -1;

const LINE_REST = /.*/y;
const TOO_MANY_FLAGS = /[\w$]{12}/y;

export function commentEnd(text: string, start: number): number {
  if (text.charCodeAt(start + 1) !== 42) return matchEnd(LINE_REST, text, start);
  const end = text.indexOf("*/", start + 2);
  return end === -1 ? UNSURE : end + 2;
}

export function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === 10 || code === 13) break;
    if (code === 92) at += text.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  return UNSURE;
}

export function regexEnd(text: string, start: number): number {
  let isInClass = false;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 47 && !isInClass) return matchEnd(TOO_MANY_FLAGS, text, at + 1) === UNSURE ? at + 1 : UNSURE;
    if (isLineBreak(code)) break;
    if (code === 92) at++;
    else if (code === 91 || code === 93) isInClass = code === 91;
  }
  return UNSURE;
}

/** Past the closing backtick, or the next `${`. */
export function templateTextEnd(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 92) at++;
    else if (code === 96) return at + 1;
    else if (code === 36 && text.charCodeAt(at + 1) === 123) return at + 2;
  }
  return UNSURE;
}

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : UNSURE;
}
