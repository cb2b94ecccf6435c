import type { SourceCode } from "../contracts/source-code.js";
import type { Comment, Token } from "../contracts/syntax.js";
import { placeName, rangeFault } from "./range-faults.js";

/** Token look-ups are binary searches, so they need tokens and comments that are sorted and apart. */
export function* tokenFaults(sourceCode: SourceCode): Generator<string> {
  const { tokens, text } = sourceCode;
  const comments = sourceCode.getAllComments();
  const faults = [...listFaults(tokens, "token", sourceCode), ...listFaults(comments, "comment", sourceCode)];
  yield* faults;
  if (faults.length > 0) return;

  const all = sourceCode.tokensAndComments;
  for (const [index, { range }] of all.entries()) {
    if (index > 0 && range[0] < all[index - 1]!.range[1]) {
      yield `A token and a comment overlap ${placeName(range, sourceCode)}. Leave comments out of \`tokens\`.`;
    }
  }
  for (const { value, range } of comments) {
    if (text.slice(...range).includes(value)) continue;
    yield `The \`value\` of the comment ${placeName(range, sourceCode)} is not in the text of its range.`;
  }
}

function* listFaults(items: readonly (Token | Comment)[], noun: string, sourceCode: SourceCode): Generator<string> {
  let previous: Token | Comment | undefined;
  for (const [index, item] of items.entries()) {
    const fault = rangeFault(item.range, sourceCode.text);
    if (fault) {
      yield `The range of ${noun} ${index + 1} ${fault}.`;
      continue;
    }
    const subject = `The ${noun} ${placeName(item.range, sourceCode)}`;
    if (typeof item.value !== "string") yield `${subject} has no \`value\`.`;
    if (previous && item.range[0] < previous.range[1]) {
      const other = `the one ${placeName(previous.range, sourceCode)}`;
      yield item.range[0] < previous.range[0]
        ? `${subject} is unsorted: it follows ${other}.`
        : `${subject} overlaps ${other}.`;
    }
    previous = item;
  }
}
