import { relativePath } from "@polyglint/core/engine";
import type { Outcome } from "@polyglint/host";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import path from "node:path";
import { printable } from "../formats/terminal.js";

/** The fixes as a unified diff that `git apply` takes. For a terminal, its control characters are spelled out. */
export function patchOf(outcomes: readonly Outcome[], cwd: string, isForTerminal: boolean): string {
  const patch = outcomes
    .map(({ result: { filePath, output }, original }) => {
      if (original === undefined || output === undefined) return "";
      const name = relativePath(cwd, path.resolve(cwd, filePath));
      const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
      return createTwoFilesPatch(`a/${name}`, `b/${name}`, original, output, undefined, undefined, options);
    })
    .join("");
  return isForTerminal ? patch.replaceAll("\r\n", "\n").replace(/[^\t\n]+/g, printable) : patch;
}
