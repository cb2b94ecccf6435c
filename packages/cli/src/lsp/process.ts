import { parseFlags } from "../command-line/flags.js";
import { serve } from "../live/serve.js";
import { DocumentService } from "./document-service.js";

void parseFlags(process.argv.slice(2)).then(({ flags }) => serve((notify) => new DocumentService(flags, notify)));
