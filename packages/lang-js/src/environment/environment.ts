import type { Project } from "@polyglint/core";
import path from "node:path";
import { assignedGlobals, environmentGlobals } from "./declared-names.js";
import { folderFacts, folderGlobals, foldersAround } from "./folder.js";
import { type Neighbours, neighboursOf, SERVED } from "./neighbours.js";
import { globalsOf, PLACES } from "./places.js";
import { applicationGlobals, importedGlobals, templateGlobals } from "./shared-globals.js";
import { isFileOf } from "./signs.js";

/** By convention, a bundler replaces a name such as `__DEV__`. */
const BUILD_CONSTANT = /^__[A-Z][A-Z\d_]*__$/;

/** Globals of services whose scripts a page loads from their own servers. */
const SERVICES = new Set(
  `_gaq _paq adsbygoogle dataLayer FB fbq ga gapi google grecaptcha gtag hcaptcha Intercom Paddle paypal Plaid plausible
  turnstile twttr YT`.split(/\s+/),
);
/** Libraries that are globals once any file of the page has loaded them. */
const PAGE_WIDE = new Set("Alpine htmx Livewire Stimulus Trix Turbo Turbolinks".split(" "));

/** Where one file runs. Other files are read only when a question needs them. */
export class Environment {
  readonly #project: Project;
  readonly #filePath: string;
  readonly #text: string;
  #ownNames: ReadonlySet<string> | undefined;
  #importedNames: ReadonlySet<string> | undefined;
  #neighbours: Neighbours | undefined;

  constructor(project: Project, filePath: string, text: string) {
    this.#project = project;
    this.#filePath = filePath;
    this.#text = text;
  }

  /** Whether a global of this name exists there, or may exist for all that can be known. */
  provides(name: string): boolean {
    if (BUILD_CONSTANT.test(name) || SERVICES.has(name) || PAGE_WIDE.has(name)) return true;
    if ((this.#ownNames ??= namesVouchedFor(this.#text)).has(name)) return true;
    const places = PLACES.filter((place) => Object.hasOwn(globalsOf(place), name));
    if (places.some((place) => isFileOf(place, this.#shortPath(), this.#text))) return true;

    const folders = foldersAround(this.#project, path.dirname(this.#filePath));
    const facts = folders.map((folder) => folderFacts(this.#project, folder));
    return (
      facts.some((each) => each.hasUnlistedNames || each.places.some((place) => places.includes(place))) ||
      folders.some((folder) => folderGlobals(this.#project, folder).has(name)) ||
      (this.#importedNames ??= importedGlobals(this.#project, this.#filePath, this.#text)).has(name) ||
      folders.some((folder) => applicationGlobals(this.#project, folder).has(name)) ||
      (SERVED.test(this.#shortPath()) && folders.some((folder) => templateGlobals(this.#project, folder).has(name)))
    );
  }

  /** The scripts that share its global scope, if it is a classic script. */
  get neighbours(): Neighbours {
    return (this.#neighbours ??= neighboursOf(this.#project, this.#filePath, this.#shortPath(), this.#text));
  }

  #shortPath(): string {
    return `/${path.relative(this.#project.root, this.#filePath).replaceAll(path.sep, "/")}`;
  }
}

/** Whether a tool such as Nuxt imports a name for a file, or a declaration file such as `auto-imports.d.ts` lists it. */
export function mayBeAutoImported(project: Project, filePath: string, name: string): boolean {
  return foldersAround(project, path.dirname(filePath)).some(
    (folder) => folderFacts(project, folder).hasUnlistedNames || folderGlobals(project, folder).has(name),
  );
}

/** The globals that a file itself creates, tests for, or asks for in an `eslint-env` comment. */
function namesVouchedFor(text: string): Set<string> {
  const tests = text.matchAll(
    /\btypeof[ (]+([\w$]+)\)?\s*[!=]==?\s*["'](?:undefined|function|object)|\b(?:window|globalThis)\.([\w$]+)/g,
  );
  const environments = text.matchAll(/\/\*\s*eslint-env\s([^*]*)/g);
  return new Set([
    ...assignedGlobals(text),
    ...Array.from(tests, (match) => match[1] ?? match[2]!),
    ...[...environments].flatMap((match) => environmentGlobals(match[1]!)),
  ]);
}
