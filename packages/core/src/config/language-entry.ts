import type { AnyLanguage, Language, LanguageManifest, LazyLanguage } from "../contracts/language.js";
import type { Linker } from "../contracts/linker.js";
import type { Reads } from "../contracts/project.js";
import { globMatcher } from "../paths/glob.js";
import { Code } from "./loading.js";
import { keysOf, takesAnyKey } from "./validate.js";

/** A language under the name that a config gives it. */
export class LanguageEntry {
  readonly name: string;
  readonly namespace: string;
  /** `plugin/name`. Two languages may share a name. */
  readonly id: string;
  readonly manifest: AnyLanguage | LazyLanguage;
  readonly optionKeys: readonly string[];
  readonly code: Code<Language>;
  readonly linkerCode: Code<Linker> | undefined;
  #takes: ((path: string) => boolean) | undefined;

  constructor(name: string, namespace: string, manifest: AnyLanguage | LazyLanguage) {
    this.name = name;
    this.namespace = namespace;
    this.id = `${namespace}/${name}`;
    this.manifest = manifest;
    this.optionKeys = keysOf(manifest.options);
    this.code = new Code<Language>(manifest, "parse" in manifest ? undefined : () => manifest.load());
    const { links } = manifest;
    this.linkerCode = links && new Code<Linker>(links, "read" in links ? undefined : () => links.load());
  }

  get isOptIn(): boolean {
    return this.manifest.optIn === true;
  }

  readsOption(key: string): boolean {
    return this.optionKeys.includes(key) || takesAnyKey(this.manifest.options);
  }

  /** Its code, which the prepare step has loaded. */
  get language(): Language {
    const language = this.code.value;
    if (language) return language;
    throw new Error(
      `The language "${this.name}" is not loaded. To read regions, leave out \`reads\` or set "regions".`,
    );
  }

  /** The code that reads its links, if it has links. */
  get linker(): Linker | undefined {
    if (!this.linkerCode || this.linkerCode.value) return this.linkerCode?.value;
    throw new Error(`The links of "${this.name}" are not loaded. To read links, set \`reads\` to "links".`);
  }

  /** Whether it has regions. Undefined while only its code can tell, and that is not loaded. */
  get embeds(): boolean | undefined {
    const declared = "parse" in this.manifest ? undefined : this.manifest.embeds;
    return declared ?? (this.code.value && this.code.value.embedded !== undefined);
  }

  get reads(): Reads {
    return this.manifest.reads ?? "regions";
  }

  takes(relativePath: string): boolean {
    this.#takes ??= globMatcher(
      (this.manifest.files ?? []).map((glob) => (glob.includes("/") ? glob : `**/${glob}`)),
      { ignoresCase: true },
    );
    return this.#takes(relativePath);
  }

  /** A rule names a language as `name`, `plugin/name`, `plugin/*` or `*`. */
  answersTo(name: string): boolean {
    return [this.name, this.id, `${this.namespace}/*`, "*"].includes(name);
  }
}

/** The first extension of a language's first glob, with its dot. It is empty if the glob has none. */
export function usualExtension({ files = [] }: Pick<LanguageManifest, "files">): string {
  const extension = /\.\{?(\w+)[\w,]*\}?$/.exec(files[0] ?? "")?.[1];
  return extension ? `.${extension}` : "";
}
