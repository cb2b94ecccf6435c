const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const LOWER_E = 0x65;
const LOWER_CASE = 0x20;

/** Up to here the digits as an integer and the power of ten are both exact, so one division rounds correctly. */
const MAX_DIGITS = 15;

/** Reads numbers such as `-12.5`, which are most of a data file, without making a string of each. */
export class ShortDecimal {
  value = NaN;

  /** Gives the number's end and sets `value`, or gives -1 for any other number and for anything that is none. */
  read(text: string, start: number): number {
    const isNegative = text.charCodeAt(start) === MINUS;
    const first = isNegative ? start + 1 : start;
    let digits = 0;
    let scale = 1;
    let point = -1;
    let end = first;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= ZERO && code <= NINE) {
        digits = digits * 10 + (code - ZERO);
        if (point !== -1) scale *= 10;
      } else if (code === POINT && point === -1) point = end;
      else if ((code | LOWER_CASE) === LOWER_E) return -1;
      else break;
    }
    const wholeLength = (point === -1 ? end : point) - first;
    if (wholeLength === 0 || point === end - 1 || end - first > MAX_DIGITS) return -1;
    if (wholeLength > 1 && text.charCodeAt(first) === ZERO) return -1;
    this.value = (isNegative ? -digits : digits) / scale;
    return end;
  }
}
