import fc from "fast-check";
import { TokenIndex } from "./token-index.js";

it("finds what a search of the list finds", () => {
  const gapsAndLengths = fc.array(fc.tuple(fc.nat(20), fc.nat(20)));
  const property = fc.property(gapsAndLengths, (pairs) => {
    let edge = 0;
    const items = pairs.map(([gap, length]) => ({ range: [(edge += gap), (edge += length)] }));
    const index = new TokenIndex(items);
    const firstWhere = (test) => [...items, undefined].findIndex((item) => !item || test(item.range));
    const offsets = Array.from({ length: edge + 20 }, (_, at) => at - 2);
    expect(offsets.map((at) => [index.firstStartingFrom(at), index.firstEndingAfter(at)])).toEqual(
      offsets.map((at) => [firstWhere(([start]) => start >= at), firstWhere(([, end]) => end > at)]),
    );
  });
  fc.assert(property, { seed: 1 });
});
