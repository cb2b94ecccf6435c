import { UsageError, Workspace } from "@polyglint/host";
import path from "node:path";
import { allowExit, EXIT, exitCodeAfter } from "./command-line/exit.js";
import { lint } from "./command-line/lint.js";
import { parseFlags } from "./command-line/parse-flags.js";
import { tell } from "./command-line/stderr.js";
import { workspaceOptions } from "./command-line/workspace-options.js";
import { distribution } from "./distribution.js";

/** Does what a command line says, and gives the exit code. */
export function execute(args: readonly string[]): Promise<number> {
  return dispatch(args).catch(exitCodeAfter);
}

async function dispatch(args: readonly string[]): Promise<number> {
  const { patterns, flags } = await parseFlags(args);
  if (flags.lsp || flags.watch) allowExit();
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
  const workspace = new Workspace({ ...workspaceOptions(flags, process.cwd()), isOneRun: true }, distribution);

  if (flags.init) {
    for (const line of await (await import("./init/init.js")).init(workspace.cwd)) tell(line);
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
