import type { Cursor } from "./cursor.js";
import { COMPLETIONS, Handler, type Routes } from "./routes.js";

/**
 * A guarded block, then a `catch` block, a `finally` block or both. With both, it is built as two statements in one
 * another: `try { try { … } catch { … } } finally { … }`.
 */
export class Try {
  readonly #cursor: Cursor;
  readonly #caught = new Handler();
  /** The completions that have to wait for the `finally` block. */
  readonly #deferred = { return: new Handler(), throw: new Handler() };
  readonly #outerRoutes: Routes;
  /** The routes between the two statements. */
  readonly #middleRoutes: Routes;
  /** What is left to do when the current block ends. */
  #close: () => void;

  /** @internal */
  constructor(cursor: Cursor, hasFinally: boolean) {
    this.#cursor = cursor;
    this.#outerRoutes = cursor.routes;
    this.#middleRoutes = hasFinally ? this.#deferred : cursor.routes;
    cursor.routes = { return: this.#middleRoutes.return, throw: this.#caught };
    this.#close = () => {
      for (const uncaught of this.#caught.arrivals) this.#deferred.throw.receive(uncaught);
    };
  }

  catch(): void {
    const cursor = this.#cursor;
    const success = cursor.here;
    cursor.routes = this.#middleRoutes;
    cursor.follow([...this.#caught.arrivals, success]);
    this.#close = () => cursor.follow([success, cursor.here]);
  }

  finally(): void {
    const cursor = this.#cursor;
    const last = cursor.here;
    this.end();
    const completions = COMPLETIONS.filter((completion) => !this.#deferred[completion].isWaiting);
    if (completions.length === 0) return;

    const arrivals = completions.flatMap((completion) => this.#deferred[completion].arrivals);
    const width = cursor.here.length;
    cursor.here = [...cursor.placeAfter([cursor.here]), ...cursor.placeAfter([last, ...arrivals])];
    this.#close = () => {
      cursor.send(cursor.here.slice(width), completions);
      cursor.here = cursor.here.slice(0, width);
    };
  }

  end(): void {
    this.#cursor.routes = this.#outerRoutes;
    this.#close();
    this.#close = () => {};
  }
}
