/** Linting that outlives changes to files: what `--watch` and the language server are built on. */
export { isReachable, touchedBy } from "./changes.js";
export { interestIn } from "./live-files.js";
export { LiveWorkspace } from "./live-workspace.js";
export type { Notify, Service } from "./protocol.js";
export { serve } from "./serve.js";
export { Superseded, Supervisor } from "./supervisor.js";
