import type { Range } from "../contracts/positions.js";
import type { Region, Span } from "../contracts/region.js";

/** Assembles a region's text from parts of its host. They must be added in order, unless a frame stands between them. */
export class RegionBuilder {
  readonly #hostText: string;
  readonly #spans: Span[] = [];
  #text = "";

  constructor(hostText: string) {
    this.#hostText = hostText;
  }

  /** The length of the text so far. */
  get length(): number {
    return this.#text.length;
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

  /** Adds code that the host does not have. A syntax error in it is shown at the end of the part before it. */
  frame(code: string): this {
    const last = this.#spans.at(-1);
    const at = last?.hostRange[1] ?? 0;
    if (last?.kind !== "frame") return code === "" ? this : this.#add("frame", [at, at], code);
    this.#text += code;
    last.range[1] = this.#text.length;
    return this;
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
