import { endSoon, isUsersMistake, onStrayError } from "@polyglint/host";
import { CommanderError } from "commander";
import { tell } from "./stderr.js";

export const EXIT = { clean: 0, problems: 1, failure: 2 } as const;

/** Whether the user's code may end the process with an exit code of its own. */
let mayExit = false;

/** A formatter has seen the results, so it may choose the exit code. A language server's library ends it too. */
export function allowExit(): void {
  mayExit = true;
}

/** Runs the executable's command. Whatever the user's code does meanwhile, a run that did not finish fails. */
export async function runCommand(command: () => Promise<number>): Promise<void> {
  let least: number = EXIT.clean;
  let isFinished = false;
  const raise = (exitCode: number): void => void (least = Math.max(least, exitCode));

  onStrayError((description) => {
    tell(description);
    raise(EXIT.failure);
  });
  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => error.code === "EPIPE" || raise(exitCodeAfter(error)));
  process.stderr.on("error", () => {});
  process.on("exit", (exitCode) => {
    if (!isFinished && !mayExit) {
      tell(
        "The run ended before it was finished. A config or a plugin exited, or waited for something that never came.",
      );
      raise(EXIT.failure);
    }
    process.exitCode = Math.max(least, exitCode);
  });

  raise(await command());
  isFinished = true;
  // Output to a pipe may still be on its way.
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))),
  );
  endSoon();
}

/** Tells the user of an error that ends the run. */
export function exitCodeAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.failure;
  if (isUsersMistake(error)) tell(error.message);
  else console.error(error);
  return EXIT.failure;
}
