import path from "node:path";
import { fileURLToPath } from "node:url";

/** Whether a reference names something other than a local file. A drive letter is no scheme. */
export function isRemote(reference: string): boolean {
  return /^(?!file:)(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(reference);
}

/** Splits a reference at its `#`, and decodes the fragment. */
export function splitReference(reference: string): [address: string, fragment: string] {
  const hash = reference.indexOf("#");
  return hash === -1 ? [reference, ""] : [reference.slice(0, hash), decode(reference.slice(hash + 1))];
}

/** An address that cannot be resolved, such as a relative one under a `urn:`, stands for itself. */
export function resolveUri(address: string, base: string): string {
  return URL.canParse(address, base) ? new URL(address, base).href : address;
}

/** The files that an address may name. It should be a URI, but authors also write plain paths such as `100%.json`. */
export function pathsOf(address: string, folder: string): string[] {
  if (/^file:/i.test(address)) {
    try {
      return [fileURLToPath(address)];
    } catch {
      return [address];
    }
  }
  const decoded = decode(address.replace(/\?.*/, "")).replaceAll("\\", "/");
  return [...new Set([address, decoded])].map((each) => path.resolve(folder, each));
}

/** The keys that a JSON Pointer such as `/$defs/a~1b` is made of. */
export function keysOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** A `%` that starts no valid escape is kept as it is. */
function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
