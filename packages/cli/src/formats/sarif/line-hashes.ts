const WINDOW = 100;
const BASE = 37;
const END_OF_FILE = "\uffff";
const WORD = 2 ** 32;

/**
 * The `primaryLocationLineHash` of each line. It must be the value that GitHub's upload action computes, or else the
 * action warns of each result, and alerts that were uploaded without a hash are opened anew. That value is the hash of
 * the text from the line on, without spaces and tabs, and a number that tells equal hashes apart.
 */
export function lineHashes(text: string): string[] {
  const dense = text.replace(/\r\n?/g, "\n").replace(/[ \t]+/g, "") + END_OF_FILE;
  const counts = new Map<string, number>();
  let start = 0;
  return dense.split("\n").map((line) => {
    const hash = polynomial(dense.slice(start, start + WINDOW).padEnd(WINDOW, "\0"));
    start += line.length + 1;
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    return `${hash}:${count}`;
  });
}

/** Reads UTF-16 units as digits in `BASE`, modulo 2 ** 64. Two halves spare a `bigint` for each unit. */
function polynomial(units: string): string {
  let [high, low] = [0, 0];
  for (let index = 0; index < units.length; index++) {
    const sum = low * BASE + units.charCodeAt(index);
    high = (high * BASE + Math.floor(sum / WORD)) >>> 0;
    low = sum >>> 0;
  }
  return ((BigInt(high) << 32n) | BigInt(low)).toString(16);
}
