import type { ChildProcess } from "node:child_process";
import { API, type APIRequestGenerator, type SyncTransport } from "../typescript.js";
import { type Installation, noCompiler } from "./executable.js";
import { callbacksFor, type FileView } from "./file-view.js";

/** The client's pipe to the process that it has started. */
type Channel = SyncTransport & { child: ChildProcess; writeTuple(kind: number, name: Buffer, payload: string): void };

/** The kind of message that a request is. */
const REQUEST = 1;

/** The settings of Go's runtime, with our defaults. A checker's memory mostly stays in use, so collecting gains little. */
const GO_SETTINGS = { GOMAXPROCS: undefined, GOMEMLIMIT: undefined, GOGC: "200" };

/** One process of the compiler. It does not keep this process alive, and it ends when its pipe closes. */
export class Server {
  readonly api: API;
  readonly #channel: Channel;
  #view: FileView | undefined;
  #hasStopped = false;

  constructor(installation: Installation) {
    const channel = (this.#channel = launch(installation, () => this.#view));
    this.api = new API({
      transport: {
        lastBytesSent: 0,
        lastBytesReceived: 0,
        requestSync: (method, payload) => this.#request(() => channel.requestSync(method, payload)),
        requestBinarySync: (method, payload) => this.#request(() => channel.requestBinarySync(method, payload)),
        close: () => this.stop(),
      },
    });
  }

  get pid(): number | undefined {
    return this.#channel.child.pid;
  }

  /** Node.js closes the pipes of a process that has ended, and their numbers may then belong to other files. */
  get isRunning(): boolean {
    const { exitCode, signalCode } = this.#channel.child;
    return !this.#hasStopped && exitCode === null && signalCode === null;
  }

  /** Unlike `isRunning`, it notices an end that the event loop has not heard of yet. */
  answers(): boolean {
    try {
      this.api.parseCommandLine([]);
      return true;
    } catch {
      return false;
    }
  }

  /** Runs a task in which the compiler reads files. */
  reading<T>(view: FileView, task: (api: API) => T): T {
    this.#view = view;
    try {
      return task(this.api);
    } finally {
      this.#view = undefined;
    }
  }

  /**
   * Runs tasks that each make one request. While the server works on one, this process reads the answer to the one
   * before it and prepares the next.
   */
  inTurn<T>(tasks: Iterable<APIRequestGenerator<T>>): T[] {
    const results: T[] = [];
    let open: { task: APIRequestGenerator<T>; method: string } | undefined;
    const advance = (task: APIRequestGenerator<T> | undefined): void => {
      const request = task?.next().value as { method: string; params: unknown } | undefined;
      const payload = JSON.stringify(request?.params);
      const previous = open;
      open = undefined;
      const answer = previous && this.#receive(previous.method);
      if (task && request) {
        this.#request(() => this.#channel.writeTuple(REQUEST, Buffer.from(request.method), payload));
        open = { task, method: request.method };
      }
      if (previous && answer) results.push(previous.task.next(JSON.parse(answer)).value as T);
    };
    try {
      for (const task of tasks) advance(task);
      advance(undefined);
      return results;
    } finally {
      // An answer that is left in the pipe would be taken for that of the next request.
      if (open) this.stop();
    }
  }

  stop(): void {
    if (!this.#hasStopped) this.#channel.close();
    this.#hasStopped = true;
  }

  /** The channel can only write a request and wait for its answer in one step, so the writing is left out. */
  #receive(method: string): string {
    const channel = this.#channel;
    const { writeTuple } = channel;
    channel.writeTuple = () => (channel.writeTuple = writeTuple);
    return this.#request(() => channel.requestSync(method, ""));
  }

  #request<T>(send: () => T): T {
    if (!this.isRunning) throw stopped("its process has ended");
    try {
      return send();
    } catch (error) {
      // The server has refused one request, and is as sound as before.
      if (error instanceof Error && error.message.startsWith("api: ")) throw error;
      this.stop();
      if (!(error instanceof Error) || error instanceof RangeError) throw error;
      const hasEnded = /\bEOF\b|EPIPE|ECONNRESET/.test(error.message);
      throw stopped(hasEnded ? "its process has ended" : error.message.split("\n", 1)[0]!, error);
    }
  }
}

function stopped(reason: string, cause?: Error): Error {
  return new Error(`The TypeScript compiler stopped on this file (${reason}). The next file gets a new one.`, {
    cause,
  });
}

function launch({ executable }: Installation, currentView: () => FileView | undefined): Channel {
  const { env } = process;
  // A child inherits all variables, and the cache would take that read for a sign that results depend on them.
  process.env = Object.fromEntries(Object.entries(GO_SETTINGS).map(([name, value]) => [name, env[name] ?? value]));
  try {
    const starter = new API({
      tsserverPath: executable,
      useCaseSensitiveFileNames: process.platform !== "win32" && process.platform !== "darwin",
      fs: callbacksFor(currentView),
    });
    // The client offers no way to watch its process, so the pipe is taken from it and given to a second client.
    const { channel } = Reflect.get(starter, "client") as { channel: Channel };
    channel.child.on("error", () => {});
    return channel;
  } catch (error) {
    throw noCompiler(`${executable} could not be started: ${error instanceof Error ? error.message : String(error)}`);
  } finally {
    process.env = env;
  }
}
