import fs from "node:fs";

/** A source file's text, with its byte-order mark. */
export function readSource(filePath: string): string {
  return fs.readFileSync(filePath, "utf8");
}

/** The text without a byte-order mark, or `undefined` if there is no such file. */
export function readTextIfPresent(filePath: string): string | undefined {
  try {
    return fs.existsSync(filePath) ? readSource(filePath).replace(/^\uFEFF/, "") : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EISDIR") return undefined;
    throw error;
  }
}
