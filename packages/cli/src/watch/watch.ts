import { messageOf } from "@polyglint/host";
import { Superseded, Supervisor } from "@polyglint/host/live";
import path from "node:path";
import type { Flags } from "../command-line/flags.js";
import { checkCombination } from "../command-line/parse-flags.js";
import { tell } from "../command-line/stderr.js";
import { distribution } from "../distribution.js";
import type { Rounds } from "./rounds.js";

/** `--watch`: reports again whenever the verdict may have changed. Only a signal ends it. */
export function watch(patterns: readonly string[], flags: Flags): Promise<never> {
  checkCombination(patterns, flags);
  let isDue = false;
  let isBusy = false;
  let lastFailure: string | undefined;

  const supervisor = new Supervisor<Rounds>({
    entry: path.join(distribution.folder, "watch-process.js"),
    sharesStdout: true,
    watchesIgnored: !flags.ignore,
    onChange(isNewSetup) {
      if (isNewSetup) lastFailure = undefined;
      void run();
    },
    onTrouble: tellOnce(),
  });

  async function run(): Promise<void> {
    isDue = true;
    if (isBusy) return;
    isBusy = true;
    while (isDue) {
      isDue = false;
      try {
        await supervisor.call("next", lastFailure !== undefined);
        lastFailure = undefined;
      } catch (error) {
        if (!(error instanceof Superseded)) fail(messageOf(error));
      }
    }
    isBusy = false;
  }

  /** Once, because what is printed may go to a watched file. */
  function fail(message: string): void {
    if (message === lastFailure) return;
    lastFailure = message;
    tell(message);
    tell("Watching for changes.");
  }

  void run();
  return new Promise(() => {});
}

function tellOnce(): (message: string) => void {
  const told = new Set<string>();
  return (message) => {
    if (!told.has(message)) tell(message);
    told.add(message);
  };
}
