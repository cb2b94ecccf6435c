import { readBaseline } from "./data.generated.js";
import type { Availability, Baseline, FeatureKind } from "./types.js";

let baseline: Baseline | undefined;

/** Undefined for a name that no browser's documentation lists. */
export function availabilityOf(kind: FeatureKind, name: string): Availability | undefined {
  const features = (baseline ??= readBaseline())[kind];
  return Object.hasOwn(features, name) ? features[name] : undefined;
}
