import { parseFlags } from "../command-line/parse-flags.js";
import { workspaceOptions } from "../command-line/workspace-options.js";
import { distribution } from "../distribution.js";

async function main(): Promise<void> {
  const { flags } = await parseFlags(process.argv.slice(2));
  // What an entry point imports statically joins the chunk that every run loads.
  const { serveDocuments } = await import("@polyglint/language-server/documents");
  serveDocuments({
    distribution,
    optionsAt: (root) => workspaceOptions(flags, root),
    choice: { maxFileSize: flags.maxFileSize, errorsOnly: flags.quiet },
  });
}

void main();
