import { widthOf } from "./width.js";

let graphemes: Intl.Segmenter | undefined;

/** Breaks a printable text at its spaces into lines of at most `columns`. Only a word that fits no line is split. */
export function wrap(text: string, columns: number): string[] {
  if (widthOf(text) <= columns) return [text];
  const lines: string[] = [];
  let [line, used] = ["", 0];
  for (const [, gap = "", word = ""] of text.matchAll(/( *)([^ ]+)/g)) {
    for (const [index, piece] of piecesOf(word, columns).entries()) {
      const joined = index === 0 ? gap + piece : piece;
      const fits = used + widthOf(joined) <= columns;
      if (!fits && line) lines.push(line);
      [line, used] = fits ? [line + joined, used + widthOf(joined)] : [piece, widthOf(piece)];
    }
  }
  return [...lines, line];
}

function piecesOf(word: string, columns: number): string[] {
  if (widthOf(word) <= columns) return [word];
  if (/^[!-~]+$/.test(word)) return [...word];
  return Array.from((graphemes ??= new Intl.Segmenter()).segment(word), ({ segment }) => segment);
}
