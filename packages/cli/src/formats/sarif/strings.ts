/** Even in SARIF's plain text, `{0}` is a placeholder (section 3.11.5) and `[text](target)` is a link (3.11.6). */
export function plainText(text: string): { text: string } {
  const unlinked = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: unlinked.replace(/[{}]/g, "$&$&") };
}

/** Browsers leave some characters in a URL that RFC 3986 does not allow. Brackets may stand only around a host. */
export function strictUri(url: string): string {
  const [, origin = "", rest = ""] = /^([^/]*\/\/[^/]*)?(.*)$/s.exec(url)!;
  return origin + rest.replace(/[|^`{}\\[\]]|%(?![\da-f]{2})|#(?<=#.*#)/gi, encodeURIComponent);
}
