import type { Node } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";

/** How many nodes in one place are asked about singly, before the answers for all of them are fetched. */
const SINGLE_REQUESTS = 1;

/** Nodes that cost much to check, have no type, or show their type. They are fetched only with others of their kind. */
const APART = /(?:Statement|Declaration|Literal|(?:Empty|Function|Object|Class|Array)Expression|JSXElement)$/;

/**
 * One question about the nodes of a file. A request costs many times more than one more node in it, and a rule that
 * asks about some callees will ask about all. So the nodes that stand in the same field of the same kind of parent
 * are fetched together.
 */
export class NodeQuery<Answer> {
  readonly #sourceCode: SourceCode;
  readonly #fetch: (nodes: Node[]) => readonly Answer[];
  readonly #answers = new Map<Node, Answer>();
  readonly #requests = new Map<string, number>();

  constructor(sourceCode: SourceCode, fetch: (nodes: Node[]) => readonly Answer[]) {
    this.#sourceCode = sourceCode;
    this.#fetch = fetch;
  }

  get(node: Node): Answer {
    if (!this.#answers.has(node)) {
      const nodes = [node, ...this.#companionsOf(node)];
      this.#fetch(nodes).forEach((answer, index) => this.#answers.set(nodes[index]!, answer));
    }
    return this.#answers.get(node) as Answer;
  }

  #companionsOf(node: Node): Node[] {
    const { parent } = node;
    const field =
      parent && this.#sourceCode.visitorKeys[parent.type]?.find((key) => childrenIn(parent, key).includes(node));
    if (!parent || !field) return [];
    const place = `${parent.type} ${field} ${groupOf(node)}`;
    const requests = this.#requests.get(place) ?? 0;
    this.#requests.set(place, requests + 1);
    if (requests !== SINGLE_REQUESTS) return [];
    return this.#sourceCode
      .getNodesOfType(parent.type)
      .flatMap((other) => childrenIn(other, field))
      .filter(
        (other): other is Node =>
          !!other && other !== node && !this.#answers.has(other) && groupOf(other) === groupOf(node),
      );
  }
}

function childrenIn(parent: Node, field: string): readonly (Node | null | undefined)[] {
  const content = Reflect.get(parent, field) as Node | null | undefined | (Node | null)[];
  return Array.isArray(content) ? content : [content];
}

function groupOf({ type }: Node): string {
  return APART.test(type) ? type : "";
}
