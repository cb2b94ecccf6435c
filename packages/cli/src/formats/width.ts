import { eastAsianWidth } from "get-east-asian-width";

const ASCII = /^[ -~]*$/;
/** Several code points that are drawn as one emoji. */
const EMOJI_SEQUENCE =
  /\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\uFE0F|\u200D\p{Extended_Pictographic})+|\p{Regional_Indicator}{2}|[#*\d]\uFE0F\u20E3/gu;
/** Combining marks, format characters, and the vowels and finals of decomposed Hangul. */
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/gu;

/** How many columns of a terminal a printable text takes. */
export function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(EMOJI_SEQUENCE, "  ").replace(ZERO_WIDTH, "")) {
    width += eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}
