import type { Link, Links, ResolvedLink, Target } from "../contracts/links.js";
import type { ParsedUnit } from "../parse/parse-unit.js";
import { readLinks, targetOf } from "./read-links.js";

/** The links of the text being linted, which may differ from the disk's. A target is resolved on first use. */
export function ownLinks(parsed: ParsedUnit): Links<ResolvedLink> | undefined {
  return (parsed.links ??= { value: read(parsed) }).value;
}

function read({ unit, sourceCode }: ParsedUnit): Links<ResolvedLink> | undefined {
  const from = unit.physicalPath ?? unit.embedding?.hostPath ?? unit.filePath;
  const withTarget = (link: Link): ResolvedLink => {
    let target: Target | undefined;
    return {
      ...link,
      get target() {
        return (target ??= targetOf(link, from, unit));
      },
    };
  };
  const links = readLinks(unit, sourceCode);
  return links && { ...links, links: links.links.map(withTarget) };
}
