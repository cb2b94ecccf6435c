/** Which of the spaces beside a word are this rule's to judge. The tree says what the word and its neighbour are. */
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { commentAt } from "../../../helpers/text/scan.js";
import { ownerOf } from "../brackets.js";
import type { Side } from "../gaps.js";

/** The nodes whose own words are keywords with two sides. In others, such as names and strings, a word is no keyword. */
const DECLARES = /^(?!TS|JSX)\w*(?:Statement|Declaration|Specifier|Clause|Case|Definition|Property|Block)$|^Class/;
/** The nodes that open with a keyword whose right side is left to the rules for operators, calls and functions. */
const OPERATES =
  /^(?:(?:ArrowFunction|Await|Function|Import|New|This|Unary|Yield)Expression|FunctionDeclaration|Super)$/;

/**
 * Words and numbers need their space, and separators, the insides of brackets and postfix operators have rules of their
 * own. Any other symbol may touch a keyword.
 */
const MAY_TOUCH = {
  before: /[^\p{ID_Continue}$.;,:?@|&=([{!+-]/u,
  after: /[^\p{ID_Continue}$.;,:?@|&=)\]}\\]/u,
};

/** Whether the character beside a word leaves a doubt that the word has the space that it needs there. */
export function mayLackSpace(text: string, side: Side["name"], offset: number): boolean {
  const character = text.charAt(offset);
  return character !== " " && /\S/.test(character) && MAY_TOUCH[side].test(character);
}

/** `decorators` are those of the file, outer ones first. */
export function isJudged(sourceCode: SourceCode, side: Side, decorators: readonly Node[]): boolean {
  const { text } = sourceCode;
  const [start] = side.token;
  const offset = side.name === "before" ? side.gap[0] - 1 : side.gap[1];
  if (!MAY_TOUCH[side.name].test(text.charAt(offset)) || commentAt(sourceCode, start)) return false;
  const owner = nodeAt(sourceCode, start, decorators);
  if (!owner || !(OPERATES.test(owner.type) ? side.name === "before" : DECLARES.test(owner.type))) return false;
  // The `with` of import attributes shares only its spelling with the statement.
  if (text.startsWith("with", start) && owner.type !== "WithStatement") return false;
  if (text[offset] === "*") return /^(?:Import|Export)/.test(owner.type);
  return isOuterEdge(text[offset]!, offset, nodeAt(sourceCode, offset, decorators), side.name);
}

/** A decorator may lie outside the range of its parent, where a search from the root does not find it. */
function nodeAt(sourceCode: SourceCode, offset: number, decorators: readonly Node[]): Node | null {
  const decorator = decorators.findLast(({ range }) => range[0] <= offset && offset < range[1]);
  return decorator ? ownerOf(sourceCode, offset, decorator) : sourceCode.getNodeByRangeIndex(offset);
}

/** Whether a symbol is a bracket or the edge of an operand, and not an operator between two or the edge of a `${…}`. */
function isOuterEdge(symbol: string, offset: number, node: Node | null, side: Side["name"]): boolean {
  if (!node || node.type.startsWith("Template")) return symbol === "`";
  if (/[()[\]{}]/.test(symbol) || node.type === "TSTypeAssertion") return true;
  return offset === (side === "after" ? node.range[0] : node.range[1] - 1);
}
