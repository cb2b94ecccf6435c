import { runCommand } from "./command-line/exit.js";
import { execute } from "./execute.js";

void runCommand(() => execute(process.argv.slice(2)));
