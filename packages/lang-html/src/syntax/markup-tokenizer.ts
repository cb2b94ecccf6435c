import { Tokenizer } from "parse5";

/** Characters at which the tokenizer may report an error: controls, surrogates and non-characters. */
const UNUSUAL = String.raw`\0-\x08\x0b\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufdd0-\uffff`;
const plainRun = (stops: string): RegExp => new RegExp(`[^${stops}${UNUSUAL}]*`, "y");
const PLAIN_TEXT = plainRun("<&");
const PLAIN_VALUE = plainRun('"&');

/**
 * parse5's tokenizer, for where tags and comments lie and what is wrong with them. Text and attributes are read from
 * the source afterwards, so it leaps over them. Of its locations only the offsets are right.
 */
export class MarkupTokenizer extends Tokenizer {
  run(text: string): void {
    this.preprocessor.bufferWaterline = Infinity;
    this.write(text, true);
  }

  protected override _stateData(codePoint: number): void {
    if (!this.#leap(PLAIN_TEXT)) super._stateData(codePoint);
  }

  protected override _stateScriptData(codePoint: number): void {
    if (!this.#leap(PLAIN_TEXT)) super._stateScriptData(codePoint);
  }

  protected override _stateAttributeValueDoubleQuoted(codePoint: number): void {
    if (!this.#leap(PLAIN_VALUE)) super._stateAttributeValueDoubleQuoted(codePoint);
  }

  protected override _leaveAttrName(): void {}

  protected override _leaveAttrValue(): void {}

  /** Moves to the last character of the run that starts at the current one. Returns whether there is such a run. */
  #leap(run: RegExp): boolean {
    const { preprocessor } = this;
    run.lastIndex = preprocessor.pos;
    if (!run.test(preprocessor.html) || run.lastIndex === preprocessor.pos) return false;
    preprocessor.pos = run.lastIndex - 1;
    return true;
  }
}
