import type { Node } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { remember } from "./memo.js";

/** A request costs about as much as this many more nodes in one. */
const NODES_FOR_A_REQUEST = 8;

/** The nodes of one kind in one field of one type of parent, and how many of those that were fetched were asked for. */
interface Place {
  parentType: Node["type"];
  field: string;
  group: string;
  fetched: number;
  used: number;
}

/** A question about nodes, with what the files so far have shown of where it is asked. */
export class Question {
  /** Nodes are fetched only with others of their group. */
  readonly groupOf: (node: Node) => string;
  readonly #places = new Map<string, Place>();

  constructor(groupOf: (node: Node) => string) {
    this.groupOf = groupOf;
  }

  /** The places in which most nodes are asked about. */
  get busyPlaces(): Place[] {
    return [...this.#places.values()].filter(({ fetched, used }) => used * 2 > fetched);
  }

  placeOf(node: Node, { visitorKeys }: SourceCode): Place | undefined {
    const { parent } = node;
    const field = parent && visitorKeys[parent.type]?.find((key) => childrenIn(parent, key).includes(node));
    if (!parent || !field) return undefined;
    const group = this.groupOf(node);
    const create = (): Place => ({ parentType: parent.type, field, group, fetched: 0, used: 0 });
    return remember(this.#places, `${parent.type} ${field} ${group}`, create);
  }
}

/**
 * The answers to a question in one file. A rule that asks about some callees will ask about all, and in the next file
 * too. So a place is fetched as a whole, and the first request of a file takes all the busy places.
 */
export class NodeQuery<Answer> {
  readonly #question: Question;
  readonly #sourceCode: SourceCode;
  readonly #fetch: (nodes: Node[]) => readonly Answer[];
  readonly #answers = new Map<Node, Answer>();
  /** The nodes that were fetched with their place, until they are asked for. */
  readonly #unused = new Map<Node, Place>();
  readonly #singleRequests = new Map<Place, number>();

  constructor(question: Question, sourceCode: SourceCode, fetch: (nodes: Node[]) => readonly Answer[]) {
    this.#question = question;
    this.#sourceCode = sourceCode;
    this.#fetch = fetch;
  }

  get(node: Node): Answer {
    if (!this.#answers.has(node)) this.#fetchAround(node);
    const place = this.#unused.get(node);
    if (place && this.#unused.delete(node)) place.used++;
    return this.#answers.get(node) as Answer;
  }

  #fetchAround(node: Node): void {
    const places = new Set(this.#answers.size === 0 ? this.#question.busyPlaces : []);
    const own = this.#question.placeOf(node, this.#sourceCode);
    if (own && this.#isWorthFetching(own)) places.add(own);
    const wanted = new Set([node]);
    for (const place of places) for (const other of this.#take(place)) wanted.add(other);
    const nodes = [...wanted];
    this.#fetch(nodes).forEach((answer, index) => this.#answers.set(nodes[index]!, answer));
  }

  /** In a quiet place, nodes are fetched singly, unless this file keeps asking. */
  #isWorthFetching(place: Place): boolean {
    const requests = (this.#singleRequests.get(place) ?? 0) + 1;
    this.#singleRequests.set(place, requests);
    return place.used * NODES_FOR_A_REQUEST >= place.fetched || requests > NODES_FOR_A_REQUEST;
  }

  #take(place: Place): Node[] {
    const nodes: Node[] = [];
    for (const parent of this.#sourceCode.getNodesOfType(place.parentType)) {
      for (const node of childrenIn(parent, place.field)) {
        if (!node || this.#question.groupOf(node) !== place.group || this.#answers.has(node)) continue;
        this.#unused.set(node, place);
        nodes.push(node);
      }
    }
    place.fetched += nodes.length;
    return nodes;
  }
}

function childrenIn(parent: Node, field: string): readonly (Node | null | undefined)[] {
  const content = Reflect.get(parent, field) as Node | null | undefined | (Node | null)[];
  return Array.isArray(content) ? content : [content];
}
