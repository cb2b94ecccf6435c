import { type Dependency, ProjectStore } from "@polyglint/core/engine";
import type { Distribution } from "../config/distribution.js";
import type { WorkspaceOptions } from "../run/options.js";
import { Workspace } from "../run/workspace.js";
import { LiveFiles } from "./live-files.js";
import type { Notify } from "./protocol.js";
import { SetupFiles } from "./setup-files.js";

/** A workspace whose project outlives changes to its files: a change costs only what had read them. */
export class LiveWorkspace extends Workspace {
  readonly #files: LiveFiles;
  readonly #store: ProjectStore;
  #hasChanged = false;

  constructor(options: WorkspaceOptions, distribution: Distribution, notify: Notify) {
    super({ ...options, recordsInputs: true }, distribution);
    const setup = new SetupFiles(notify, distribution);
    this.configs.observer = setup;
    this.#files = new LiveFiles(this.cwd, this.git, notify, setup);
    this.#store = new ProjectStore(this.#files);
  }

  /** The project as it is now. */
  get store(): ProjectStore {
    if (this.#hasChanged) this.#store.refresh();
    this.#hasChanged = false;
    return this.#store;
  }

  /** Whether all that a result read is as it was. */
  isCurrent({ dependencies }: { dependencies?: ReadonlySet<Dependency> | undefined }): boolean {
    return !dependencies || this.store.allHold(dependencies);
  }

  setBuffer(file: string, text: string | undefined): void {
    this.#files.setBuffer(file, text);
    this.#hasChanged = true;
  }

  diskChanged(paths: readonly string[]): void {
    this.#files.diskChanged(paths);
    this.#hasChanged = true;
  }
}
