import { parseFlags } from "../command-line/parse-flags.js";
import { distribution } from "../distribution.js";

async function main(): Promise<void> {
  const { patterns, flags } = await parseFlags(process.argv.slice(2));
  const [{ serve }, { Rounds }] = await Promise.all([import("@polyglint/host/live"), import("../watch/rounds.js")]);
  serve(distribution, (notify) => {
    process.stdout.on("error", () => notify({ hasLostReader: true }));
    return new Rounds(patterns, flags, notify);
  });
}

void main();
