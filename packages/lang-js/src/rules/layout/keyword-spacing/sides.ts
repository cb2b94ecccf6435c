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

/** The brackets that turn their outer side to a keyword. */
const FACING_BRACKETS = { before: ")]}", after: "([{" };
/** Words and numbers need their space. The rest are the separators and markers that have rules of their own. */
const NO_OPERAND_EDGE = /[\p{ID_Continue}$\\.;,:?*@|&]/u;

/** `decorators` are those of the file, outer ones first. */
export function isJudged(sourceCode: SourceCode, side: Side, decorators: readonly Node[]): boolean {
  const [start] = side.token;
  const owner = commentAt(sourceCode, start) ? null : nodeAt(sourceCode, start, decorators);
  // The `with` of import attributes shares only its spelling with the statement.
  if (!owner || (sourceCode.text.startsWith("with", start) && owner.type !== "WithStatement")) return false;
  const isKeywordSide = OPERATES.test(owner.type) ? side.name === "before" : DECLARES.test(owner.type);
  return isKeywordSide && facesOperand(sourceCode, side, owner, decorators);
}

/** A decorator may lie outside the range of its parent, where a search from the root does not find it. */
function nodeAt(sourceCode: SourceCode, offset: number, decorators: readonly Node[]): Node | null {
  const decorator = decorators.findLast(({ range }) => range[0] <= offset && offset < range[1]);
  return decorator ? ownerOf(sourceCode, offset, decorator) : sourceCode.getNodeByRangeIndex(offset);
}

/** Whether the neighbour is the outside of a bracket, or a symbol at the edge of an operand, as in `"a"` and `!a`. */
function facesOperand(sourceCode: SourceCode, { name, gap }: Side, owner: Node, decorators: readonly Node[]): boolean {
  const offset = name === "before" ? gap[0] - 1 : gap[1];
  const character = sourceCode.text[offset];
  if (character === undefined) return false;
  if (character === "*") return /^(?:Import|Export)/.test(owner.type);
  if (NO_OPERAND_EDGE.test(character)) return false;
  const neighbour = nodeAt(sourceCode, offset, decorators);
  if (!neighbour || neighbour.type.startsWith("Template")) return character === "`";
  if (/[()[\]{}]/.test(character)) return FACING_BRACKETS[name].includes(character);
  if (name === "after") return neighbour.range[0] === offset;
  return neighbour.type === "TSTypeAssertion" || (neighbour.range[1] === offset + 1 && !/[+!-]/.test(character));
}
