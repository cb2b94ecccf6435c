import { expect, test } from "vitest";
import { messageOf } from "./error-message.js";

test.each([
  [new TypeError("no"), "no"],
  [{ message: "no" }, "no"],
  ["no", "no"],
  [null, "null"],
])("the message of %o is %j", (thrown, message) => {
  expect(messageOf(thrown)).toBe(message);
});
