import { printParseErrorCode, stripComments, visit } from "jsonc-parser";

/** Blanks out comments and trailing commas. Throws a `SyntaxError` with the line if what remains is not JSON. */
export function toStrictJson(text: string): string {
  const trailingCommas: number[] = [];
  let lastComma: number | undefined;
  const onValue = (): void => void (lastComma = undefined);
  const onEnd = (): void => {
    if (lastComma !== undefined) trailingCommas.push(lastComma);
    lastComma = undefined;
  };
  visit(
    text,
    {
      onSeparator: (separator, offset) => void (lastComma = separator === "," ? offset : undefined),
      onLiteralValue: onValue,
      onObjectBegin: onValue,
      onArrayBegin: onValue,
      onObjectEnd: onEnd,
      onArrayEnd: onEnd,
      onError(code, _offset, _length, line, column) {
        const problem = printParseErrorCode(code).replace(/(?<=.)[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
        throw new SyntaxError(`${problem} at line ${line + 1}, column ${column + 1}.`);
      },
    },
    { allowTrailingComma: true },
  );
  return stripComments(
    trailingCommas.reduce((rest, at) => `${rest.slice(0, at)} ${rest.slice(at + 1)}`, text),
    " ",
  );
}
