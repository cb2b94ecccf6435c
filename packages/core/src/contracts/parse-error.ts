/** What `parse` throws for text that is not valid. It becomes the file's one message. */
export class ParseError extends SyntaxError {
  override readonly name = "ParseError";
  readonly offset: number;

  constructor(message: string, offset: number, options?: ErrorOptions) {
    super(message, options);
    this.offset = offset;
  }

  /** The executable bundles core, so the error of a plugin comes from another copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ParseError) return super[Symbol.hasInstance](value);
    return value instanceof SyntaxError && value.name === "ParseError" && "offset" in value;
  }
}
