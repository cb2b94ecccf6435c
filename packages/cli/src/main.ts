import { isUsersMistake, UsageError, Workspace } from "@polyglint/host";
import { CommanderError } from "commander";
import path from "node:path";
import { lint } from "./command-line/lint.js";
import { parseFlags } from "./command-line/parse-flags.js";
import { EXIT } from "./command-line/report.js";
import { tell } from "./command-line/stderr.js";
import { workspaceOptions } from "./command-line/workspace-options.js";
import { distribution } from "./distribution.js";

async function main(args: readonly string[]): Promise<number> {
  const { patterns, flags } = await parseFlags(args);
  if (flags.lsp) {
    if (patterns.length > 0) throw new UsageError("--lsp takes no paths: the editor names the files.");
    const entry = path.join(distribution.folder, "lsp-process.js");
    return (await import("@polyglint/language-server")).serveEditor({
      distribution,
      entry,
      watchesIgnored: !flags.ignore,
    });
  }
  if (flags.watch) return (await import("./watch/watch.js")).watch(patterns, flags);
  const workspace = new Workspace(workspaceOptions(flags, process.cwd()), distribution);

  if (flags.init) {
    tell(await (await import("./init/init.js")).init(workspace.cwd));
    return EXIT.clean;
  }
  if (flags.rules || flags.explain !== undefined) {
    const { explain, listRules } = await import("./command-line/explain.js");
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
    const { printConfig } = await import("./command-line/print-config.js");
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
