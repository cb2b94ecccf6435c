import { mayEmbed, parseUnit } from "../lint/parse-unit.js";
import type { Unit } from "../lint/unit.js";
import type { Region } from "./contract.js";
import { regionUnits } from "./region-units.js";

/** The regions of one language in a text, at any depth. A nested region's spans map to the region around it. */
export function findRegions(unit: Unit, language: string): Region[] {
  if (!mayEmbed(unit)) return [];
  const parsed = parseUnit(unit);
  if (!("sourceCode" in parsed)) return [];
  return regionsAmong(regionUnits(parsed), language);
}

export function regionsAmong(guests: readonly Unit[], language: string): Region[] {
  return guests.flatMap((guest) =>
    guest.language.name === language ? guest.embedding!.region : findRegions(guest, language),
  );
}
