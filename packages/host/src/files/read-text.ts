import fs from "node:fs";
import { UsageError } from "../errors/usage-error.js";
import { decode } from "./decode.js";

const REASONS = new Map([
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EROFS", "the file system is read-only"],
  ["ELOOP", "its links form a loop"],
  ["ENOENT", "it is gone, or is a link to something that is"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk quota is used up"],
]);

/** Why the file system refused, as the end of a sentence. */
export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS.get(code) ?? message;
}

/** Decoded, without a byte-order mark. `undefined` if the bytes are not text. */
export function plainText(bytes: Buffer): string | undefined {
  return decode(bytes)?.text.replace(/^\uFEFF/, "");
}

/** For configs, schemas and the like: the text without a byte-order mark, or `undefined` if there is no text file. */
export function readTextIfPresent(filePath: string): string | undefined {
  try {
    if (!fs.statSync(filePath, { throwIfNoEntry: false })?.isFile()) return undefined;
    return plainText(fs.readFileSync(filePath));
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ELOOP"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw new UsageError(`${filePath} could not be read: ${reasonOf(error)}.`, { cause: error });
  }
}

/** The size in bytes, or 0 for a file that cannot be looked at. */
export function sizeOf(filePath: string): number {
  try {
    return fs.statSync(filePath).size;
  } catch {
    return 0;
  }
}
