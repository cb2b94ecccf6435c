import { serve } from "@polyglint/host/live";
import { parseFlags } from "../command-line/parse-flags.js";
import { distribution } from "../distribution.js";
import { Rounds } from "../watch/rounds.js";

void parseFlags(process.argv.slice(2)).then(({ patterns, flags }) =>
  serve(distribution, (notify) => {
    process.stdout.on("error", () => notify({ hasLostReader: true }));
    return new Rounds(patterns, flags, notify);
  }),
);
