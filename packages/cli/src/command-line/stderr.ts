import { printable } from "../formats/terminal.js";

/** Everything but the report goes to stderr. */
export function tell(message: string): void {
  process.stderr.write(`polyglint: ${printable(message)}\n`);
}
