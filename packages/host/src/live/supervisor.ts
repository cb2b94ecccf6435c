import { type ChildProcess, fork } from "node:child_process";
import path from "node:path";
import { UsageError } from "../errors/usage-error.js";
import { kindOf } from "../files/folders.js";
import { ENDING_SIGNALS } from "../files/uninterrupted.js";
import { isReachable, stampOf, touchedBy } from "./changes.js";
import type { Answer, Call, Interest, Note, Service } from "./protocol.js";
import { Watcher } from "./watcher.js";

/** Long enough for the events of one save or checkout to come as one. */
const SETTLE_MS = 30;
const TIME_TO_END_MS = 1000;

export interface SupervisorOptions {
  /** The path of the module that calls `serve`. It gets this process's arguments. */
  entry: string;
  /** Whether what the process prints to stdout goes there, or to stderr. */
  sharesStdout: boolean;
  watchesIgnored: boolean;
  /** Whether someone else tells of changes there, through `noteChange`. */
  isWatchedElsewhere?(absolute: string): boolean;
  /** Files have changed. If the setup did, the next call goes to a new process. */
  onChange(isNewSetup: boolean): void;
  onTrouble(message: string): void;
}

/** A call whose process was replaced before it could answer. */
export class Superseded extends Error {}

interface Pending {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

type Method<S, K extends keyof S> = Extract<S[K], (...args: never[]) => unknown>;

/**
 * Runs configs and plugins in a process of their own, and watches the files that it reads. Node.js cannot unload a
 * module, so the process is replaced when its setup changes. Unlike a thread, it cannot write to our stdout, and a
 * crash in native code ends it alone.
 */
export class Supervisor<S extends Service> {
  readonly #options: SupervisorOptions;
  readonly #watcher: Watcher;
  readonly #setup = new Map<string, string>();
  readonly #changed = new Set<string>();
  readonly #pending = new Map<number, Pending>();
  #process: ChildProcess | undefined;
  #lastId = 0;

  constructor(options: SupervisorOptions) {
    this.#options = options;
    const listener = { onChange: this.noteChange.bind(this), onTrouble: options.onTrouble };
    this.#watcher = new Watcher(listener, options.watchesIgnored);
    process.on("exit", () => this.#process?.kill());
    for (const signal of ENDING_SIGNALS) {
      process.once(signal, () => {
        this.#process?.kill();
        process.kill(process.pid, signal);
      });
    }
  }

  /** If not, the next call starts a process, which knows nothing yet. */
  get isRunning(): boolean {
    return this.#process !== undefined;
  }

  /** Calls are answered in order. One that fails rejects with a `UsageError`. */
  call<K extends keyof S & string>(
    method: K,
    ...args: Parameters<Method<S, K>>
  ): Promise<Awaited<ReturnType<Method<S, K>>>> {
    const id = ++this.#lastId;
    // A process that is gone fails its calls when it closes.
    (this.#process ??= this.#start()).send({ id, method, args } satisfies Call, () => {});
    return new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
  }

  noteChange(absolute: string): void {
    if (this.#changed.size === 0) setTimeout(() => this.#passOnChanges(), SETTLE_MS);
    this.#changed.add(absolute);
  }

  /** Ends the process. The next call starts another. */
  reset(): void {
    const child = this.#process;
    // The first signal lets it finish saving a file. A plugin may ignore that one.
    child?.kill();
    setTimeout(() => child?.kill("SIGKILL"), TIME_TO_END_MS).unref();
    this.#abandon(new Superseded());
  }

  #passOnChanges(): void {
    const paths = [...this.#changed];
    this.#changed.clear();

    // A walk may have read one in a folder from which no config was looked for.
    for (const file of paths.filter(isIgnoreFile)) if (!this.#setup.has(file)) this.#setup.set(file, "unknown");
    const isTouched = touchedBy(paths);
    const folders = new Set(paths.map((absolute) => path.dirname(absolute)));
    const outdated = [...this.#setup].filter(
      ([file, stamp]) => (isTouched(file) || folders.has(file)) && stampOf(file) !== stamp,
    );
    for (const [file] of outdated) this.#setup.set(file, stampOf(file));

    if (outdated.length > 0) this.reset();
    else this.#process?.send({ id: 0, method: "filesChanged", args: [paths] } satisfies Call, () => {});
    this.#options.onChange(outdated.length > 0);
  }

  #start(): ChildProcess {
    const { entry, sharesStdout } = this.#options;
    const child = fork(entry, process.argv.slice(2), {
      stdio: ["ignore", sharesStdout ? 1 : 2, 2, "ipc"],
      // JSON has no Infinity, which a depth may be.
      serialization: "advanced",
    });
    const onEnd = (cause: string): void => {
      if (child !== this.#process) return;
      this.#abandon(new UsageError(`Linting stopped with ${cause}. A config or a plugin may have exited or crashed.`));
    };
    return child
      .on("message", (message: Note | Answer) => child === this.#process && this.#receive(message))
      .on("error", (error) => onEnd(`the error "${error.message}"`))
      .on("close", (code, signal) => onEnd(signal ?? `exit code ${code}`));
  }

  #abandon(reason: Error): void {
    this.#process = undefined;
    for (const { reject } of this.#pending.values()) reject(reason);
    this.#pending.clear();
  }

  #receive(message: Note | Answer): void {
    if ("watch" in message) return this.#watch(message.watch);
    if ("hasLostReader" in message) process.exit();
    if ("setup" in message) {
      for (const [file, stamp] of message.setup) {
        this.#setup.set(file, stamp);
        this.#watch(kindOf(file) === "folder" ? { folder: file, depth: 0 } : { file });
      }
      return;
    }
    const pending = this.#pending.get(message.id);
    this.#pending.delete(message.id);
    if (message.failure === undefined) pending?.resolve(message.value);
    else pending?.reject(new UsageError(message.failure));
  }

  #watch(interest: Interest): void {
    const absolute = "file" in interest ? interest.file : interest.folder;
    if (!this.#options.isWatchedElsewhere?.(absolute)) this.#watcher.add(interest);
  }
}

function isIgnoreFile(file: string): boolean {
  return path.basename(file) === ".gitignore" && isReachable(path.parse(file).root, file);
}
