import path from "node:path";
import type { LanguageEntry } from "../config/language-entry.js";
import type { LinkContext } from "../contracts/linker.js";
import type { Link, Links, Offer, Target } from "../contracts/links.js";
import type { Range } from "../contracts/positions.js";
import type { SourceCode } from "../contracts/source-code.js";
import { parseUnit } from "../parse/parse-unit.js";
import type { Unit } from "../parse/unit.js";
import { resolveUrl } from "./urls.js";

/** What a unit offers and uses. `parsed` spares parsing it again. */
export function readLinks(unit: Unit, parsed?: SourceCode): Links | undefined {
  const context: LinkContext = {
    filePath: unit.filePath,
    parse() {
      if (parsed) return parsed;
      const result = parseUnit(unit);
      return "sourceCode" in result ? result.sourceCode : undefined;
    },
    linksIn(range, extension) {
      const name = `0${extension}`;
      const language = unit.config.registry.languageTaking(name);
      if (!language) return undefined;
      const text = unit.text.slice(...range);
      const links = readLinks({ ...unit, text, language, filePath: path.join(unit.filePath, name) });
      return links && inHost(links, range[0], language);
    },
  };
  return unit.language.linker?.read(unit.text, context);
}

function inHost(links: Links, offset: number, { name }: LanguageEntry): Links {
  const shift = ([start, end]: Range): Range => [start + offset, end + offset];
  const moved = <T extends Offer | Link>(item: T): T => ({ ...item, range: shift(item.range) });
  return {
    ...links,
    offers: links.offers.map(moved),
    links: links.links.map((link) => ({ language: name, ...moved(link), names: link.names.map(moved) })),
  };
}

/** `from` is the real file. */
export function targetOf(link: Link, from: string, unit: Pick<Unit, "language" | "config" | "project">): Target {
  const { linker } = (link.language !== undefined && unit.config.registry.language(link.language)) || unit.language;
  return linker?.resolve ? linker.resolve(link, from, unit.project) : resolveUrl(link, from, unit.project);
}

export interface LinkedText {
  links?: Links | undefined;
  text?: string;
  language?: string;
}

/** All that other files can learn from the links. It stays the same when they only move in their text. */
export function digestOfLinks({ links, text }: LinkedText): string {
  if (links?.lookUp) return `text ${text}`;
  return JSON.stringify(links ?? null, (key, value: unknown) => (key === "range" ? undefined : value));
}
