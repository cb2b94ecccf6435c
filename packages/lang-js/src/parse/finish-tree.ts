import { RegExpSyntaxError, RegExpValidator } from "@eslint-community/regexpp";
import { ParseError } from "@polyglint/core";
import { type Dialect, sourceTypeOf } from "./dialect.js";
import { decodeEntities } from "./jsx-entities.js";
import { isPatternTooDeep, tooDeep } from "./nesting.js";
import { splitRegex } from "./tokens.js";
import { type RawNode, type RawTree, walkMatches } from "./raw-tree.js";

/** Each node that needs work has one of these: a template, a regular expression, a JSX element, an entity. */
const IN_JAVASCRIPT = /[`/]|&#?\w+;/g;
/** Here: a regular expression with several flags, an entity, a decorator, a constructor. */
const IN_TYPESCRIPT = /\/[dgimsuvy]{2,8}\b|&#?\w+;|(?<!\* )@|constructor/g;

/** The last steps to the tree that ESLint's rules expect, which are the same for both parsers. */
export function finishTree({ program, comments }: RawTree, text: string, dialect: Dialect): void {
  program.range = [0, text.length];
  program.sourceType = sourceTypeOf(program, text, dialect);

  const shebang = /^#!(.*)/.exec(text);
  if (shebang) {
    if (comments[0]?.range[0] === 0) comments.shift();
    comments.unshift({ type: "Shebang", value: shebang[1]!, range: [0, shebang[0].length] });
  }

  walkMatches(program, text, dialect.typescript ? IN_TYPESCRIPT : IN_JAVASCRIPT, (node) => {
    if (node.type === "JSXAttribute" && node.value?.type === "Literal") {
      node.value.value = decodeEntities(node.value.raw.slice(1, -1));
    } else if (node.type === "JSXElement" || node.type === "JSXFragment") {
      for (const child of node.children) if (child.type === "JSXText") decodeText(child, dialect);
    } else if (node.type === "TemplateLiteral" && !dialect.typescript) {
      node.quasis.forEach(includeDelimiters);
    } else if (node.type === "AssignmentPattern" && node.decorators?.length) {
      node.start = node.range[0] = node.left.range[0];
    } else if (node.type === "MethodDefinition" && node.kind === "constructor") {
      node.value.params.forEach(includeClosingParentheses);
    } else if (node.type === "Literal" && node.regex) {
      // Oxc sorts the flags and drops lone surrogates.
      node.regex = splitRegex(node.raw);
      if (isPatternTooDeep(node.regex.pattern)) throw tooDeep(node.range[0]);
      if (node.value === null && !dialect.typescript) checkRegex(node);
    }
  });
}

/** Every element has a `/` in its closing tag, so in JavaScript all text gets here, with or without an entity. */
function decodeText(node: RawNode, { typescript }: Dialect): void {
  node.value = decodeEntities(typescript ? node.raw : node.raw.replaceAll("\r\n", "\n"));
}

/** In `private a = (1)`, Oxc ends the pattern before the `)`. */
function includeClosingParentheses({ parameter, range }: RawNode): void {
  if (parameter?.type === "AssignmentPattern") parameter.end = parameter.range[1] = range[1];
}

export function includeDelimiters(quasi: RawNode): void {
  quasi.range = [(quasi.start -= 1), (quasi.end += quasi.tail ? 1 : 2)];
}

/** This version of Node.js could not compile the literal, which may only mean that its syntax is newer. */
function checkRegex({ raw, range }: RawNode): void {
  try {
    new RegExpValidator().validateLiteral(raw);
  } catch (error) {
    throw error instanceof RegExpSyntaxError ? new ParseError(error.message, range[0]) : error;
  }
}
