import { CommanderError } from "commander";
import path from "node:path";
import { parseFlags } from "./command-line/flags.js";
import { lint } from "./command-line/lint.js";
import { EXIT } from "./command-line/report.js";
import { tell } from "./command-line/stderr.js";
import { workspaceOptions } from "./command-line/workspace-options.js";
import { Workspace } from "./run/workspace.js";
import { isUsersMistake } from "./usage-error.js";

async function main(args: readonly string[]): Promise<number> {
  const { patterns, flags } = await parseFlags(args);
  if (flags.lsp) return (await import("./lsp/server.js")).serveEditor(patterns, flags);
  if (flags.watch) return (await import("./watch/watch.js")).watch(patterns, flags);
  const workspace = new Workspace(workspaceOptions(flags, process.cwd()));

  if (flags.init) {
    tell(await (await import("./init/init.js")).init(workspace.cwd));
    return EXIT.clean;
  }
  if (flags.rules || flags.explain !== undefined) {
    const { explain, listRules } = await import("./explain/commands.js");
    const { explain: id, format } = flags;
    process.stdout.write(await (id === undefined ? listRules(workspace, format === "json") : explain(id, workspace)));
    return EXIT.clean;
  }
  if (flags.newLanguage !== undefined) {
    const { newLanguage } = await import("./scaffold/new-language.js");
    process.stdout.write(newLanguage(flags.newLanguage, workspace.cwd));
    return EXIT.clean;
  }
  if (flags.printConfig !== undefined) {
    const { printConfig } = await import("./config/print.js");
    const filePath = path.resolve(flags.printConfig);
    process.stdout.write(await printConfig(await workspace.configs.forFolder(path.dirname(filePath)), filePath));
    return EXIT.clean;
  }
  return lint(patterns, flags, workspace);
}

function exitCodeAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.failure;
  if (isUsersMistake(error)) tell(error.message);
  else console.error(error);
  return EXIT.failure;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exitCode = exitCodeAfter(error);
});

void main(process.argv.slice(2))
  .catch(exitCodeAfter)
  .then((exitCode) => (process.exitCode ??= exitCode));
