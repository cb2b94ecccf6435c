import { parseFlags } from "../command-line/flags.js";
import { serve } from "../live/serve.js";
import { Rounds } from "./rounds.js";

void parseFlags(process.argv.slice(2)).then(({ patterns, flags }) =>
  serve((notify) => {
    process.stdout.on("error", () => notify({ hasLostReader: true }));
    return new Rounds(patterns, flags, notify);
  }),
);
