import { type RawNode, walk } from "@polyglint/lang-js/engine";
import type { Parsed } from "./imitation.js";

type Services = Record<string | symbol, unknown>;
type NodeMap = Pick<WeakMap<object, object>, "get" | "has">;

/** The other parser's result for the same text, with its nodes paired with ours. */
interface Twin {
  services: Services;
  theirs: Map<unknown, RawNode>;
  ours: Map<unknown, RawNode>;
}

/** The methods of typescript-eslint's services, which take nodes. They exist only where there are types. */
const METHOD = /^get[A-Z]/;

/**
 * typescript-eslint's `parserServices` for our tree. Many rules only check that these exist, so the real parser runs
 * when one looks a node up or uses the program. `sample` has the settings, which are the same for each file.
 */
export function lazyServices(own: Parsed, parseAgain: () => Parsed, sample: object, hasTypes: boolean): object {
  let known: Twin | undefined;
  const twin = (): Twin => (known ??= pair(own, parseAgain()));
  const theirs = (value: unknown): unknown => twin().theirs.get(value) ?? value;
  const mapOf = (name: string): NodeMap => twin().services[name] as NodeMap;

  const services: Services = {
    ...sample,
    program: hasTypes ? standInFor(() => twin().services.program as object) : null,
    esTreeNodeToTSNodeMap: {
      get: (node: object) => mapOf("esTreeNodeToTSNodeMap").get(theirs(node) as object),
      has: (node: object) => mapOf("esTreeNodeToTSNodeMap").has(theirs(node) as object),
    },
    tsNodeToESTreeNodeMap: {
      get(tsNode: object) {
        const node = mapOf("tsNodeToESTreeNodeMap").get(tsNode);
        return twin().ours.get(node) ?? node;
      },
      has: (tsNode: object) => mapOf("tsNodeToESTreeNodeMap").has(tsNode),
    },
  };
  if (!hasTypes) return services;
  return new Proxy(services, {
    get(target, key) {
      if (key in target || !METHOD.test(String(key))) return target[key];
      const method = twin().services[key] as ((...args: unknown[]) => unknown) | undefined;
      return method && ((...args: unknown[]) => method(...args.map(theirs)));
    },
  });
}

function standInFor(real: () => object): object {
  return new Proxy({}, { get: (_, key) => Reflect.get(real(), key), has: (_, key) => key in real() });
}

/** Where two nodes have the same type and range, as in `{ a }`, both walks meet them in the same order. */
function pair(own: Parsed, real: Parsed): Twin {
  const keyOf = ({ type, range }: RawNode): string => (type === "Program" ? type : `${type} ${range}`);
  const waiting = new Map<string, RawNode[]>();
  walk(real.ast as RawNode, (node) => !!waiting.set(keyOf(node), [...(waiting.get(keyOf(node)) ?? []), node]));

  const twin: Twin = { services: real.services as Services, theirs: new Map(), ours: new Map() };
  walk(own.ast as RawNode, (node) => {
    const match = waiting.get(keyOf(node))?.shift();
    if (match) {
      twin.theirs.set(node, match);
      twin.ours.set(match, node);
    }
    return true;
  });
  return twin;
}
