import { type Dependency, type ProjectHost, relativePath } from "@polyglint/core/engine";
import path from "node:path";
import { hash, hashValue, localised, portable } from "../inputs/hash.js";
import { type Aspect, digestOf } from "../inputs/observe.js";
import { type Observed, observedSoFar } from "../inputs/recorder.js";

/** A dependency in a form that outlives the process. Its id is the hash of its content. */
export type Fact =
  | { kind: "file" | "config" | "entry" | "list"; path: string; hash: string }
  | { kind: "glob"; patterns: string[]; from: string; hash: string }
  | { kind: "observed"; aspect: Aspect; subject: string; hash: string }
  /** With `links`, it also holds if the file has been edited, but offers and uses what it did. */
  | { kind: "all"; of: string[]; links?: { path: string; root: string; hash: string } }
  | { kind: "unknown" };

export type Facts = [id: string, fact: Fact][];

/** What a result was made from. It is taken from what was really read, not from the disk afterwards. */
export interface Basis {
  /** The hash of the linted bytes. */
  content: string;
  ids: string[];
  /** The fact that stands for all that the code of its thread had read by itself, if there is any. */
  code?: string | undefined;
  newFacts: Facts;
}

/** Turns dependencies into facts. Those of a schema are shared by many results, so each is given out once. */
export class FactWriter {
  readonly #cwd: string;
  readonly #ids = new WeakMap<Dependency, string>();
  #code: string | undefined;
  #observedCount = 0;

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  basisOf(bytes: Buffer, dependencies: Iterable<Dependency>): Basis {
    const newFacts: Facts = [];
    return { content: hash(bytes), ids: this.#idsOf(dependencies, newFacts), code: this.#codeFact(newFacts), newFacts };
  }

  /** Each such fact holds the one before it, and what was read since. */
  #codeFact(newFacts: Facts): string | undefined {
    const fresh = observedSoFar()
      .slice(this.#observedCount)
      .map((observed) => withId(observedFact(observed, this.#cwd)));
    if (fresh.length === 0) return this.#code;
    this.#observedCount += fresh.length;
    const all = withId({ kind: "all", of: [...(this.#code ? [this.#code] : []), ...fresh.map(([id]) => id)] });
    for (const entry of [...fresh, all]) newFacts.push(entry);
    return (this.#code = all[0]);
  }

  #idsOf(dependencies: Iterable<Dependency>, newFacts: Facts): string[] {
    return Array.from(dependencies, (dependency) => {
      let id = this.#ids.get(dependency);
      if (id === undefined) {
        const entry = withId(this.#factOf(dependency, newFacts));
        this.#ids.set(dependency, (id = entry[0]));
        newFacts.push(entry);
      }
      return id;
    });
  }

  #factOf(dependency: Dependency, newFacts: Facts): Fact {
    const cwd = this.#cwd;
    switch (dependency.kind) {
      case "file":
      case "config":
      case "entry":
      case "list":
        return {
          kind: dependency.kind,
          path: relativePath(cwd, dependency.path),
          hash: hashValue(dependency.value, cwd),
        };
      case "glob":
        return globFact(dependency, cwd);
      case "env": {
        const observation = { aspect: "variable", subject: dependency.name } as const;
        return observedFact({ ...observation, digest: digestOf(observation, cwd) }, cwd);
      }
      case "computed": {
        const of = this.#idsOf(dependency.dependencies, newFacts);
        const { links } = dependency;
        if (!links) return { kind: "all", of };
        const [file, root] = [relativePath(cwd, links.path), relativePath(cwd, links.root)];
        return { kind: "all", of, links: { path: file, root, hash: hash(links.digest()) } };
      }
      case "unknown":
        return { kind: "unknown" };
    }
  }
}

export function globFact({ patterns, from, value }: Omit<Dependency & { kind: "glob" }, "kind">, cwd: string): Fact {
  const portablePatterns = patterns.map((pattern) => portable(pattern, cwd));
  return { kind: "glob", patterns: portablePatterns, from: relativePath(cwd, from), hash: hashPaths(value, cwd) };
}

export function observedFact({ aspect, subject, digest }: Observed, cwd: string): Fact {
  return { kind: "observed", aspect, subject: portable(subject, cwd), hash: digest };
}

export function withId(fact: Fact): Facts[number] {
  return [hash(JSON.stringify(fact)), fact];
}

/** The ids, with those of the facts that they hold, at any depth. */
export function withInnerFacts(ids: Iterable<string>, facts: ReadonlyMap<string, Fact>): Set<string> {
  const all = new Set(ids);
  for (const id of all) {
    const fact = facts.get(id);
    if (fact?.kind === "all") for (const inner of fact.of) all.add(inner);
  }
  return all;
}

/**
 * A fact with the first one that it holds, and so on, from the innermost and without those that are done. The facts of a
 * thread's code form such a chain, with a link for each file that read something, so it is too long for recursion.
 */
function chainOf(id: string, facts: ReadonlyMap<string, Fact>, done: ReadonlyMap<string, unknown>): string[] {
  const chain: string[] = [];
  for (let link: string | undefined = id; link !== undefined && !done.has(link);) {
    chain.push(link);
    const fact = facts.get(link);
    link = fact?.kind === "all" ? fact.of[0] : undefined;
  }
  return chain.reverse();
}

/** Tells whether the fact of a thread's code holds all of the wanted ones. */
export function holdsAll(wanted: readonly string[], facts: ReadonlyMap<string, Fact>): (code: string) => boolean {
  const lacking = new Map<string, readonly string[]>();
  return (code) => {
    for (const id of chainOf(code, facts, lacking)) {
      const fact = facts.get(id);
      const own = new Set(fact?.kind === "all" ? fact.of : []);
      const before = (fact?.kind === "all" && lacking.get(fact.of[0]!)) || wanted;
      lacking.set(
        id,
        before.filter((each) => !own.has(each)),
      );
    }
    return lacking.get(code)!.length === 0;
  };
}

/** Tells which stored facts are still true, looking at each once. Those in `known` need no look. */
export function factChecker(
  facts: ReadonlyMap<string, Fact>,
  host: ProjectHost,
  known: readonly string[] = [],
): (id: string) => boolean {
  const { cwd } = host;
  const verdicts = new Map(known.map((id) => [id, true]));

  function check(fact: Fact | undefined): boolean {
    if (!fact || fact.kind === "unknown") return false;
    if (fact.kind === "all") return fact.of.every(isTrue);
    if (fact.kind === "observed")
      return digestOf({ ...fact, subject: localised(fact.subject, cwd) }, cwd) === fact.hash;
    if (fact.kind === "glob") {
      const patterns = fact.patterns.map((pattern) => localised(pattern, cwd));
      return hashPaths(host.glob(patterns, path.resolve(cwd, fact.from)), cwd) === fact.hash;
    }
    const file = path.resolve(cwd, fact.path);
    if (fact.kind === "entry") return hashValue(host.entryAt(file), cwd) === fact.hash;
    if (fact.kind === "list") return hashValue(host.list(file), cwd) === fact.hash;
    try {
      const text = host.readFile(file);
      return (
        hashValue(fact.kind === "config" && text !== undefined ? host.loadConfigFile(file, text) : text, cwd) ===
        fact.hash
      );
    } catch {
      // Linting the file again will say what is wrong.
      return false;
    }
  }

  function isTrue(id: string): boolean {
    for (const each of chainOf(id, facts, verdicts)) verdicts.set(each, check(facts.get(each)));
    return verdicts.get(id)!;
  }
  return isTrue;
}

function hashPaths(files: readonly string[], cwd: string): string {
  return hash(files.map((file) => relativePath(cwd, file)).join("\0"));
}
