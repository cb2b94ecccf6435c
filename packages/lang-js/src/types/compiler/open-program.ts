import type { Project } from "@polyglint/core";
import { isDeepStrictEqual } from "node:util";
import type { CompilerProject, Snapshot } from "../typescript.js";
import type { Installation } from "./executable.js";
import { FileView, type Texts } from "./file-view.js";
import { isInPackages, SOURCE_FILE } from "./paths.js";
import type { Server } from "./server.js";

/** What a program is made from. */
export interface Plan {
  /** The path of the config to open, which is one of `texts`. */
  config: string;
  /** Files that exist only for the compiler. */
  texts: Texts;
  isLoose: boolean;
}

/** A program in the server, as the files were at one moment. */
export class OpenProgram {
  readonly server: Server;
  readonly plan: Plan;
  /** The texts that it was made from, and the files that it looked for in vain. */
  readonly seen = new Map<string, string | undefined>();
  readonly #installation: Installation;
  #snapshot: Snapshot | undefined;
  /** The same program with another text for one file. The first stays, with all that its checker has found out. */
  #variant: { file: string; text: string; snapshot: Snapshot } | undefined;

  /** It reuses what it can of an earlier program, whose changed source files are given. */
  constructor(
    server: Server,
    installation: Installation,
    plan: Plan,
    project: Project,
    earlier?: { program: OpenProgram; changed: string[] },
  ) {
    this.server = server;
    this.plan = plan;
    this.#installation = installation;
    const view = new FileView(project, installation, { overrides: plan.texts });
    this.#snapshot = server.reading(view, (api) =>
      earlier ? earlier.program.#updated(earlier.changed) : api.createSnapshot({ openProjects: [plan.config] }),
    );
    for (const [file, text] of earlier?.program.seen ?? []) this.seen.set(file, text);
    for (const [file, text] of view.seen) this.seen.set(file, text);
  }

  get isOpen(): boolean {
    return this.#snapshot !== undefined && this.server.isRunning;
  }

  get compiled(): CompilerProject {
    return this.#projectIn(this.#snapshot);
  }

  /**
   * The source files whose texts differ now, or `undefined` if more than that has changed. To find out, it reads all
   * that the program rests on, so the project records it.
   */
  changesIn(plan: Plan, project: Project): string[] | undefined {
    if (!this.isOpen || !isDeepStrictEqual(plan, this.plan)) return undefined;
    const changed = [...this.seen.keys()].filter((file) => project.readFile(file) !== this.seen.get(file));
    const isEdit = (file: string): boolean =>
      SOURCE_FILE.test(file) &&
      !isInPackages(file) &&
      this.seen.get(file) !== undefined &&
      project.readFile(file) !== undefined;
    return changed.every(isEdit) ? changed : undefined;
  }

  /** The program in which a file has this text. */
  withText(file: string, text: string, project: Project): CompilerProject {
    if (text === (this.plan.texts.get(file) ?? this.seen.get(file))) return this.compiled;
    if (this.#variant?.file !== file || this.#variant.text !== text) {
      const view = new FileView(project, this.#installation, { overrides: new Map(this.plan.texts).set(file, text) });
      const snapshot = this.server.reading(view, () => this.#updated([file]));
      this.#variant?.snapshot.dispose();
      this.#variant = { file, text, snapshot };
    }
    return this.#projectIn(this.#variant.snapshot);
  }

  close(): void {
    if (this.isOpen) for (const snapshot of [this.#variant?.snapshot, this.#snapshot]) snapshot?.dispose();
    this.#snapshot = this.#variant = undefined;
    this.seen.clear();
  }

  #updated(changed: string[]): Snapshot {
    if (!this.#snapshot) throw new Error(`The program for ${this.plan.config} is closed.`);
    return this.#snapshot.update({ fileNotifications: { changed }, ensurePrograms: true });
  }

  #projectIn(snapshot: Snapshot | undefined): CompilerProject {
    const compiled = snapshot?.getConfiguredProject(this.plan.config);
    if (!compiled) throw new Error(`The TypeScript compiler has no program for ${this.plan.config}.`);
    return compiled;
  }
}
