import { isUsersMistake } from "../usage-error.js";
import type { Answer, Call, Note, Service } from "./protocol.js";

export type Notify = (note: Note) => void;

/** The linting process's side of a `Supervisor`. */
export function serve(create: (notify: Notify) => Service): void {
  const channel = process.send!.bind(process);
  const send = (message: Note | Answer): void => void channel(message, undefined, undefined, () => {});
  // Some libraries talk to any parent that they find.
  delete process.send;
  const service = create(send) as unknown as Record<string, (...args: unknown[]) => unknown>;

  async function answer({ id, method, args }: Call): Promise<void> {
    try {
      send({ id, value: await service[method]!(...args) });
    } catch (error) {
      if (!isUsersMistake(error)) console.error(error);
      send({ id, failure: error instanceof Error ? error.message : String(error) });
    }
  }

  let previous = Promise.resolve();
  process.on("message", (call: Call) => (previous = previous.then(() => answer(call))));
  process.on("disconnect", () => process.exit());
}
