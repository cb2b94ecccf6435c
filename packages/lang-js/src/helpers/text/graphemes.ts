let segmenter: Intl.Segmenter | undefined;

/** A text's length in characters as a reader counts them: a family emoji is one. */
export function countGraphemes(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  return [...segmenter.segment(text)].length;
}
