import { CST, Lexer } from "yaml";

/** The library's names, and one for the lines of a block scalar. Its marks that have no text have no type either. */
export type LexemeType = CST.TokenType | "block-scalar" | null;

/** Calls `take` with each piece of a text in turn, as the library's parser wants them. */
export function scan(
  text: string,
  isLenient: boolean,
  take: (type: LexemeType, source: string, offset: number) => void,
): void {
  const lexer = isLenient ? lenientLexer() : new Lexer();
  let offset = 0;
  let scalar: "scalar" | "block-scalar" = "scalar";
  let isAtScalar = false;
  // A lone CR ends a line in YAML, but not for the library.
  for (const source of lexer.lex(text.replace(/\r(?!\n)/g, "\n"))) {
    const type: LexemeType = isAtScalar ? scalar : CST.tokenType(source);
    const isMark: boolean = !isAtScalar && (type === "scalar" || type === "doc-mode" || type === "flow-error-end");
    take(isMark ? null : type, source, offset);
    if (!isMark) offset += source.length;
    if (type === "block-scalar-header") scalar = "block-scalar";
    else if (isAtScalar) scalar = "scalar";
    isAtScalar = isMark && source === CST.SCALAR;
  }
}

/** The library keeps these private, so package.json allows only its patch releases. */
interface LexerInternals {
  /** The least indentation of a line that continues the current node. */
  indentNext: number;
  parseQuotedScalar: Step;
  parseFlowCollection: Step;
}

type Step = (this: LexerInternals) => Generator<string, unknown>;

/** libyaml and the readers that follow it ignore the indentation inside quotes and brackets. YAML 1.2 does not. */
function lenientLexer(): Lexer {
  const lexer = new Lexer();
  const internals = lexer as unknown as LexerInternals;
  internals.parseQuotedScalar = atAnyIndent(internals.parseQuotedScalar);
  internals.parseFlowCollection = atAnyIndent(internals.parseFlowCollection);
  return lexer;
}

function atAnyIndent(step: Step): Step {
  return function* () {
    const { indentNext } = this;
    this.indentNext = 0;
    const next = yield* step.call(this);
    this.indentNext = indentNext;
    return next;
  };
}
