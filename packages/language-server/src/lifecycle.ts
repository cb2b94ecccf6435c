import { finished, PassThrough, type Readable, type Writable } from "node:stream";
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  ResponseError,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node.js";

/** How long the last messages may take, in milliseconds, once the input has ended. */
const GRACE = 2000;
const EXIT = JSON.stringify({ jsonrpc: "2.0", method: "exit" });

class Writer extends StreamMessageWriter {
  /** Settles when all that was given so far has been written. */
  drained: Promise<unknown> = Promise.resolve();

  override write(message: Message): Promise<void> {
    const written = super.write(message);
    this.drained = written.catch(() => {});
    return written;
  }
}

/** A connection that lets through only what the protocol allows before `initialize` and after `shutdown`. */
export class Lifecycle {
  readonly connection: Connection;
  readonly #writer: Writer;
  #stage: "new" | "serving" | "shut down" = "new";

  constructor(input: Readable, output: Writable) {
    // The end of the input counts as an `exit`, which waits its turn behind the messages that came before it.
    const messages = input.pipe(new PassThrough(), { end: false });
    finished(input, () => {
      messages.write(`Content-Length: ${EXIT.length}\r\n\r\n${EXIT}`);
      setTimeout(() => process.exit(this.#exitCode), GRACE);
    });
    this.#writer = new Writer(output);
    this.connection = createConnection(new StreamMessageReader(messages), this.#writer, {
      messageStrategy: { handleMessage: (message, deliver) => this.#receive(message, deliver) },
    });
    this.connection.onShutdown(() => void (this.#stage = "shut down"));
  }

  get isServing(): boolean {
    return this.#stage === "serving";
  }

  /** To be called once `initialize` has succeeded. After a failure the client may try again. */
  begin(): void {
    this.#stage = "serving";
  }

  get #exitCode(): number {
    return this.#stage === "shut down" ? 0 : 1;
  }

  #receive(message: Message, deliver: (message: Message) => void): void {
    if (Message.isRequest(message)) {
      const error = this.#refusalOf(message.method)?.toJson();
      if (!error) return deliver(message);
      const response: ResponseMessage = { jsonrpc: "2.0", id: message.id, error };
      this.#writer.write(response).catch(() => {});
    } else if (!Message.isNotification(message)) {
      deliver(message);
    } else if (message.method === "exit") {
      const code = this.#exitCode;
      void this.#writer.drained.then(() => process.exit(code));
    } else if (this.isServing) {
      deliver(message);
    }
  }

  #refusalOf(method: string): ResponseError | undefined {
    if (this.#stage === "shut down") return new ResponseError(ErrorCodes.InvalidRequest, "The server is shut down.");
    if (method === "initialize") {
      return this.isServing ? new ResponseError(ErrorCodes.InvalidRequest, "Send `initialize` only once.") : undefined;
    }
    return this.isServing ? undefined : new ResponseError(ErrorCodes.ServerNotInitialized, "Send `initialize` first.");
  }
}
