import { serveDocuments } from "@polyglint/language-server/documents";
import { parseFlags } from "../command-line/parse-flags.js";
import { workspaceOptions } from "../command-line/workspace-options.js";
import { distribution } from "../distribution.js";

void parseFlags(process.argv.slice(2)).then(({ flags }) =>
  serveDocuments({
    distribution,
    optionsAt: (root) => workspaceOptions(flags, root),
    choice: { maxFileSize: flags.maxFileSize, errorsOnly: flags.quiet },
  }),
);
