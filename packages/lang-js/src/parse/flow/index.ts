/** Babel reads Flow as it was written until about 2022. Hermes reads the files that have newer syntax. */
import { ParseError } from "@polyglint/core";
import { toEstree } from "../babel-to-estree.js";
import { type Dialect, goalOf, isModuleStatement } from "../dialect.js";
import { type RawNode, type RawTree, walk } from "../raw-tree.js";
import { checkEarlyErrors } from "./early-errors.js";
import { parseWithStandIns } from "./stand-ins.js";
import { toBabelShape } from "./to-babel-shape.js";

/** The words with which Flow's newer syntax starts, where no older Flow syntax need come before it. */
const NEWER_SYNTAX = /\b(?:as|component|declare|hook|match|type)\s|\bmatch\(|<const\s/;

/** The types of nodes that JavaScript lacks. Each piece of Flow syntax has one, apart from an import of types. */
const FLOW_NODE = /^(?:As(?:Const)?Expression$|Component|Declare|Enum|Hook|Interface|Match|Opaque|Type)/;

/** Whether the code that leads up to a syntax error could be Flow syntax that Babel does not know. */
export function isNearNewerSyntax(text: string, { offset }: ParseError): boolean {
  const before = text.slice(Math.max(offset - 2000, 0), offset);
  return NEWER_SYNTAX.test(before + /.*/.exec(text.slice(offset, offset + 200))![0]);
}

/** `refusal` is Babel's error. It stands for a text without any Flow syntax, and where Hermes does not get further. */
export function parseNewerFlow(text: string, dialect: Dialect, refusal: ParseError): RawTree {
  let tree: RawTree;
  try {
    tree = parseInItsMode(text, dialect);
  } catch (error) {
    throw error instanceof ParseError && error.offset <= refusal.offset ? refusal : error;
  }
  if (!hasFlowSyntax(tree.program)) throw refusal;
  const program = toEstree(toBabelShape(tree.program, text), text, false);
  checkEarlyErrors(program, goalOf(dialect));
  return { program, comments: tree.comments };
}

/** Hermes does not take a module for strict code. Nearly all Flow is valid as strict code, so that is tried first. */
function parseInItsMode(text: string, dialect: Dialect): RawTree {
  const goal = goalOf(dialect);
  const allowsReturn = goal === "unambiguous" || goal === "commonjs";
  const allowsAwait = goal === "unambiguous" || goal === "module";
  try {
    return parseWithStandIns(text, { isStrict: true, allowsReturn, allowsAwait });
  } catch (error) {
    if (!(error instanceof ParseError) || goal === "module" || dialect.impliedStrict) throw error;
    const tree = parseWithStandIns(text, { isStrict: false, allowsReturn, allowsAwait });
    if (tree.program.body.some(isModuleStatement)) throw error;
    return tree;
  }
}

function hasFlowSyntax(program: RawNode): boolean {
  let found = false;
  walk(program, ({ type, importKind }) => !(found ||= FLOW_NODE.test(type) || /^type/.test(importKind ?? "")));
  return found;
}
