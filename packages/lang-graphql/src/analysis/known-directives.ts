import { Kind, type DirectiveNode } from "graphql";
import { argumentOf, findNamed } from "../syntax/nodes.js";

const GROUPS = new Map([
  [
    "federation",
    "authenticated cacheTag composeDirective context cost extends external fromContext inaccessible interfaceObject " +
      "key link listSize override policy provides requires requiresScopes shareable tag",
  ],
  ["apollo-client", "client connection defer export nonreactive stream unmask"],
  ["apollo-rest", "rest type"],
  ["urql", "defer populate stream"],
  ["gql.tada", "_optional _required _unmask defer"],
  ["codegen", "defer"],
  [
    "relay",
    "alias appendEdge appendNode argumentDefinitions arguments assignable catch connection dangerously_unaliased_fixme " +
      "defer deleteEdge deleteRecord inline match module no_inline preloadable prependEdge prependNode " +
      "raw_response_type refetchable relay required stream stream_connection throwOnFieldError updatable waterfall " +
      "DEPRECATED__relay_ignore_unused_variables_error live live_query relay_test_operation",
  ],
]);

/** The directives, and the types that come with them, that a schema need not define. */
export class KnownDirectives {
  readonly isFederated: boolean;
  readonly #entries: readonly string[];
  readonly #names: Set<string>;

  /** `schemaDirectives` are those on `schema` and `extend schema`, where a `@link` to federation declares it too. */
  constructor(declared: readonly string[], schemaDirectives: readonly DirectiveNode[]) {
    const links = schemaDirectives.filter((directive) => directive.name.value === "link");
    this.isFederated = declared.includes("federation") || links.some(isFederationLink);
    const entries = this.isFederated ? ["federation", ...declared, ...links.flatMap(importedDirectives)] : declared;
    this.#entries = entries;
    this.#names = new Set(entries.flatMap((entry) => GROUPS.get(entry)?.split(" ") ?? entry.replace(/^@/, "")));
  }

  has(name: string): boolean {
    // urql keeps each directive that starts with an underscore for its cache.
    if (name.startsWith("_") && this.hasSet("urql")) return true;
    return this.#names.has(name) || (this.isFederated && name.startsWith("federation__"));
  }

  hasSet(name: string): boolean {
    return this.#entries.includes(name);
  }

  hasType(name: string): boolean {
    return this.isFederated && /^(?:_?FieldSet$|_Any$|_Entity$|_Service$|federation__|link__)/.test(name);
  }
}

function isFederationLink(link: DirectiveNode): boolean {
  const url = argumentOf(link, "url");
  return url?.kind === Kind.STRING && url.value.includes("specs.apollo.dev/federation/");
}

/** An entry of `import` is `"@key"` or `{ name: "@key", as: "@id" }`. */
function importedDirectives(link: DirectiveNode): string[] {
  const list = argumentOf(link, "import");
  return (list?.kind === Kind.LIST ? list.values : []).flatMap((entry) => {
    const name =
      entry.kind === Kind.OBJECT ? (findNamed(entry.fields, "as") ?? findNamed(entry.fields, "name"))?.value : entry;
    return name?.kind === Kind.STRING && name.value.startsWith("@") ? name.value : [];
  });
}
