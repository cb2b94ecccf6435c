/**
 * The stretches in which code units can join. By Unicode's rules (UAX #29), two units below U+0300 stay apart unless
 * they are CR and LF, so each stretch is some other units with their neighbours.
 */
const JOINABLE = /(?:[^]?[\u0300-\uffff\n])+[^]?/g;

let segmenter: Intl.Segmenter | undefined;

/** A text's length in characters as a reader counts them: a family emoji is one. */
export function countGraphemes(text: string): number {
  let joints = 0;
  for (const stretch of text.match(JOINABLE) ?? []) {
    for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(stretch)) joints += segment.length - 1;
  }
  return text.length - joints;
}
