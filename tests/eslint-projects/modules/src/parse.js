import { LIMIT } from "./fetch-log.js";

const WORD = "[a-zA-Z0-9_]";
const LINE = new RegExp(`^(${WORD}+) (\\d{1,}) (.*)$`);

/** @deprecated Use Date.parse. */
export const isDate = (text) => /^[0-9]{4}-[0-9][0-9]-(\d\d|\d\d)$/.test(text);

export function parseLine(line) {
  const [, level, time, message] = LINE.exec(line.slice(0, LIMIT));
  const isUrgent = /(?:error|fatal)/gi.test(level) || /^(\s*.*)+!$/.test(message);
  return { isUrgent, time, message: message.replace(/[\t\t ]{1}/g, "$1"), tag: RegExp("[#]\\w*?").exec(message) };
}
