import fc from "fast-check";
import { ShortDecimal } from "./short-decimal.js";

it("agrees with JSON.parse on all that it reads", () => {
  const decimal = new ShortDecimal();
  fc.assert(
    fc.property(fc.stringMatching(/^-?(0|[1-9]\d{0,6})(\.\d{1,7})?$/), (written) => {
      expect([decimal.read(`[${written}]`, 1), decimal.value]).toEqual([written.length + 1, JSON.parse(written)]);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

it.each(["", "-", ".5", "1.", "01", "-00", "1e3", "1.5E3", "0.1234567890123456", "true"])(
  "leaves %j to the scanner",
  (text) => {
    expect(new ShortDecimal().read(text, 0)).toBe(-1);
  },
);
