import type { Link, Links, ResolvedLink, Target } from "../contracts/links.js";
import type { Project } from "../contracts/project.js";
import type { ParsedUnit } from "../parse/parse-unit.js";
import type { Unit } from "../parse/unit.js";
import { type LinkedText, readLinks, targetOf } from "./read-links.js";

/** A project that may have read a file's links already. */
export interface LinkKeeper extends Project {
  keptLinksOf?(filePath: string): LinkedText | undefined;
}

/** The links of the text being linted, which may differ from the disk's. */
export function ownLinks(parsed: ParsedUnit): Links<ResolvedLink> | undefined {
  return (parsed.links ??= { value: read(parsed) }).value;
}

function read({ unit, sourceCode }: ParsedUnit): Links<ResolvedLink> | undefined {
  const project: LinkKeeper = unit.project;
  const kept = project.keptLinksOf?.(unit.filePath);
  const isKept = kept?.text === unit.text && kept.language === unit.language.name;
  const links = isKept ? kept.links : readLinks(unit, sourceCode);
  return links && { ...links, links: links.links.map((link) => new OwnLink(link, unit)) };
}

/** Its target is resolved on first use. */
class OwnLink implements ResolvedLink {
  readonly kind: Link["kind"];
  readonly specifier: string;
  readonly range: Link["range"];
  readonly names: Link["names"];
  readonly nameKind: string | undefined;
  readonly isType: boolean | undefined;
  readonly language: string | undefined;
  readonly #link: Link;
  readonly #unit: Unit;
  #target: Target | undefined;

  constructor(link: Link, unit: Unit) {
    this.kind = link.kind;
    this.specifier = link.specifier;
    this.range = link.range;
    this.names = link.names;
    this.nameKind = link.nameKind;
    this.isType = link.isType;
    this.language = link.language;
    this.#link = link;
    this.#unit = unit;
  }

  get target(): Target {
    const { physicalPath, embedding, filePath } = this.#unit;
    return (this.#target ??= targetOf(this.#link, physicalPath ?? embedding?.hostPath ?? filePath, this.#unit));
  }
}
