import type { Project } from "@polyglint/core";
import type { API } from "../typescript.js";
import { COMPILER_VERSION, findCompiler } from "./executable.js";
import { FileView } from "./file-view.js";
import { OpenProgram, type Plan } from "./open-program.js";
import { Server } from "./server.js";

/**
 * A plugin has its own copy of this package. Copies with the same name here share the compiler and the project's
 * memos, so the last number must change whenever the shape of either does.
 */
export const SHARED_NAME = `polyglint types ${COMPILER_VERSION} 2`;

/** A run takes files in the order of their paths, and one package may have a config each for code, tests and tools. */
const OPEN_LIMITS = { configured: 4, loose: 2 };

/** The compiler of one thread: a server, and the programs that were used last. */
class Compiler {
  readonly #installation = findCompiler();
  /** By config, with the one that was used last at the end. */
  readonly #programs = new Map<string, OpenProgram>();
  #server: Server | undefined;

  get server(): Server {
    if (!this.#server?.isRunning) {
      this.#server?.stop();
      for (const program of this.#programs.values()) this.#close(program);
      this.#server = new Server(this.#installation);
    }
    return this.#server;
  }

  get openPrograms(): readonly OpenProgram[] {
    return [...this.#programs.values()];
  }

  /** Runs a task that reads config files, which may extend those of installed packages. */
  readingConfigs<T>(project: Project, task: (api: API) => T): T {
    return this.server.reading(new FileView(project, this.#installation, { recordsPackages: true }), task);
  }

  /** The program of a plan, for the files as the project has them. The project records all that it rests on. */
  open(plan: Plan, project: Project): OpenProgram {
    const { server } = this;
    const earlier = this.#programs.get(plan.config);
    const changed = earlier?.changesIn(plan, project);
    if (earlier && changed?.length === 0) return this.use(earlier);

    const program = new OpenProgram(
      server,
      this.#installation,
      plan,
      project,
      earlier && changed && { program: earlier, changed },
    );
    // Not before: the server keeps a parsed file only as long as a program has it.
    if (earlier) this.#close(earlier);
    this.use(program);
    const alike = this.openPrograms.filter((other) => other.plan.isLoose === plan.isLoose);
    for (const unused of alike.slice(0, -OPEN_LIMITS[plan.isLoose ? "loose" : "configured"])) this.#close(unused);
    return program;
  }

  /** Keeps an open program from being the next to close. */
  use(program: OpenProgram): OpenProgram {
    this.#programs.delete(program.plan.config);
    this.#programs.set(program.plan.config, program);
    return program;
  }

  #close(program: OpenProgram): void {
    this.#programs.delete(program.plan.config);
    program.close();
  }
}

const SLOT: unique symbol = Symbol.for(SHARED_NAME);

export function sharedCompiler(): Compiler {
  const holder: typeof globalThis & { [SLOT]?: Compiler } = globalThis;
  return (holder[SLOT] ??= new Compiler());
}
