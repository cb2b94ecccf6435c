const VENDOR_PREFIX = /^-[a-z]+-(?=[a-z])/i;
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\r\n\f])?|\r\n|[\r\n\f]|([^]))/gi;
const LAST_CODE_POINT = 0x10ffff;

export function hasVendorPrefix(name: string): boolean {
  return VENDOR_PREFIX.test(name);
}

export function withoutVendorPrefix(name: string): string {
  return name.replace(VENDOR_PREFIX, "");
}

export function isCustomName(name: string): boolean {
  return name.startsWith("--");
}

export function decodeEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, digits: string | undefined, character: string = "") => {
    if (digits === undefined) return character;
    const code = parseInt(digits, 16);
    return code === 0 || code > LAST_CODE_POINT ? "\uFFFD" : String.fromCodePoint(code);
  });
}
