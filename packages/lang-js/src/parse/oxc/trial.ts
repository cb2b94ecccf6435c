import { createRequire } from "node:module";
import type { ParserOptions } from "oxc-parser";

/** A sound text takes Oxc a tenth of this or less. */
const START_MS = 3000;
const CHARACTERS_PER_MS = 2000;

/** It builds no tree in JavaScript, and fails if the errors would be a burden to the process that asked. */
const SCRIPT = `
  const [path, options] = JSON.parse(process.argv[1]);
  const chunks = [];
  process.stdin.on("data", (chunk) => chunks.push(chunk)).on("end", () => {
    const { errors } = require(path).parseSync("", Buffer.concat(chunks).toString(), options);
    let size = 0;
    for (const { codeframe } of errors) if ((size += codeframe?.length ?? 0) > 1e7) process.exit(1);
  });
`;

/** Whether Oxc gets through a text in good time. A process of its own tries it, so that an abort does no harm. */
export function passesTrial(
  text: string,
  options: ParserOptions,
  rawTransfer: boolean,
  timeout = START_MS + Math.ceil(text.length / CHARACTERS_PER_MS),
): boolean {
  const request = [createRequire(import.meta.url).resolve("oxc-parser"), { ...options, experimentalLazy: rawTransfer }];
  try {
    process
      .getBuiltinModule("node:child_process")
      .execFileSync(process.execPath, ["-e", SCRIPT, JSON.stringify(request)], {
        input: text,
        stdio: ["pipe", "ignore", "ignore"],
        // Reading the whole environment would make cached results rest on all of it.
        env: { ELECTRON_RUN_AS_NODE: "1", LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH },
        timeout,
        killSignal: "SIGKILL",
        windowsHide: true,
      });
    return true;
  } catch {
    // That includes a system on which no process can be started.
    return false;
  }
}
