const TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\//y;

/** The first offset from `start` that is not in white space or a comment. */
export function skipTrivia(text: string, start: number): number {
  let end = start;
  for (TRIVIA.lastIndex = start; TRIVIA.test(text);) end = TRIVIA.lastIndex;
  return end;
}
