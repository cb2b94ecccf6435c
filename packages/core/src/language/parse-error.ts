/** What `parse` throws for text that is not valid. It becomes the file's one message. */
export class ParseError extends SyntaxError {
  override readonly name = "ParseError";
  readonly offset: number;

  constructor(message: string, offset: number, options?: ErrorOptions) {
    super(message, options);
    this.offset = offset;
  }
}
