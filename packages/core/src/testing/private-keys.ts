import type { AnyLanguage, Language, ParseResult } from "../contracts/language.js";
import type { Source } from "../source/source-code.js";

/** Notices when a rule reads one of a language's `privateKeys`. The language's own code may read them. */
export class PrivateKeyWatch {
  /** The first such read, with the stack that leads to it. */
  offence: Error | undefined;
  /** Lint with this one. */
  readonly language: AnyLanguage;
  readonly #keys: readonly string[];
  readonly #watched = new WeakSet<object>();
  #isInLanguage = false;

  constructor(language: Language) {
    this.#keys = language.privateKeys ?? [];
    this.language = this.#keys.length === 0 ? language : this.#trusting(language);
  }

  watch(sourceCode: Source): void {
    this.#watchAll(sourceCode.tree.nodes);
    this.#watchAll(sourceCode.getAllComments());
  }

  #watchAll<T extends object>(objects: T[]): T[] {
    for (const object of objects) {
      if (this.#watched.has(object)) continue;
      this.#watched.add(object);
      for (const key of this.#keys) this.#watchKey(object, key);
    }
    return objects;
  }

  #watchKey(object: object, key: string): void {
    let value: unknown = Reflect.get(object, key);
    Object.defineProperty(object, key, {
      // So that copying a node is no read.
      enumerable: false,
      configurable: true,
      get: () => {
        const advice = "which not every parser of the language sets. For a position, use `sourceCode.getRange(node)`";
        if (!this.#isInLanguage) this.offence ??= new Error(`The rule reads \`node.${key}\`, ${advice}.`);
        return value;
      },
      set: (changed: unknown) => {
        if (!this.#isInLanguage) this.offence ??= new Error(`The rule changes the tree: it sets \`node.${key}\`.`);
        value = changed;
      },
    });
  }

  #trusting(language: Language): Language {
    const { analyzers, embedded } = language;
    return {
      ...language,
      parse: (text, context) => this.#trustingResult(language.parse(text, context)),
      analyzers: { ...analyzers, scopeManager: analyzers?.scopeManager && this.#trusted(analyzers.scopeManager) },
      embedded: embedded && this.#trusted(embedded),
    };
  }

  #trustingResult(parsed: ParseResult): ParseResult {
    const { tokens, getRange } = parsed;
    return Object.create(parsed, {
      tokens: { value: tokens && this.#trusted(() => this.#watchAll(tokens.call(parsed))) },
      getRange: { value: getRange && this.#trusted(getRange.bind(parsed)) },
      scopeManager: { get: this.#trusted(() => parsed.scopeManager) },
    }) as ParseResult;
  }

  #trusted<Args extends unknown[], Result>(task: (...args: Args) => Result): (...args: Args) => Result {
    return (...args) => {
      const wasInLanguage = this.#isInLanguage;
      this.#isInLanguage = true;
      try {
        return task(...args);
      } finally {
        this.#isInLanguage = wasInLanguage;
      }
    };
  }
}
