import type { Distribution } from "../config/distribution.js";
import { isUsersMistake } from "../errors/usage-error.js";
import { endWithParent } from "./end-with-parent.js";
import type { Answer, Call, Note, Notify, Service } from "./protocol.js";
import { SetupFiles } from "./setup-files.js";

/** The linting process's side of a `Supervisor`. */
export function serve(distribution: Distribution, create: (notify: Notify) => Service): void {
  const channel = process.send!.bind(process);
  const send = (message: Note | Answer): void => void channel(message, undefined, undefined, () => {});
  // Some libraries talk to any parent that they find.
  delete process.send;
  const service = create(send) as unknown as Record<string, (...args: unknown[]) => unknown>;
  const setup = new SetupFiles(send, distribution);

  async function answerTo({ id, method, args }: Call): Promise<Answer> {
    try {
      return { id, value: await service[method]!(...args) };
    } catch (error) {
      if (!isUsersMistake(error)) console.error(error);
      return { id, failure: error instanceof Error ? error.message : String(error) };
    }
  }

  async function answer(call: Call): Promise<void> {
    const reply = await answerTo(call);
    setup.addRequired();
    send(reply);
  }

  let previous = Promise.resolve();
  process.on("message", (call: Call) => (previous = previous.then(() => answer(call))));
  endWithParent();
}
