/** A team's own words from the config, to follow the sentence of a message. */
export function adviceFrom(message: string | undefined): string {
  return message ? ` ${message}` : "";
}
