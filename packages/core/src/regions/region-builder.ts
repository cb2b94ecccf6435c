import type { Range } from "../contracts/positions.js";
import type { Region, Span } from "../contracts/region.js";

/** Assembles a region's text from parts of its host, which must be added in order. */
export class RegionBuilder {
  readonly #hostText: string;
  readonly #spans: Span[] = [];
  #text = "";

  constructor(hostText: string) {
    this.#hostText = hostText;
  }

  copy(hostRange: Range): this {
    return this.#add("copy", hostRange, this.#hostText.slice(...hostRange));
  }

  /** Adds text that the host spells in another way. */
  escape(hostRange: Range, decoded: string): this {
    return this.#add("escape", hostRange, decoded);
  }

  /** Adds an interpolation. The default stand-in is a name in most languages, and has the interpolation's length. */
  hole(hostRange: Range, standIn: string = "_".repeat(hostRange[1] - hostRange[0])): this {
    return this.#add("hole", hostRange, standIn);
  }

  build(region: Omit<Region, "text" | "spans">): Region {
    return { ...region, text: this.#text, spans: this.#spans };
  }

  #add(kind: Span["kind"], hostRange: Range, text: string): this {
    this.#spans.push({ kind, range: [this.#text.length, this.#text.length + text.length], hostRange });
    this.#text += text;
    return this;
  }
}
