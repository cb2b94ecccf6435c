import type { Declaration } from "postcss";

/** Custom properties are case-sensitive. postcss takes the `*` or `_` of an old browser hack off the name. */
export function propertyName({ prop, raws }: Declaration): string {
  const hack = /[*_]$/.exec(raws.before ?? "")?.[0] ?? "";
  return hack + (prop.startsWith("--") || prop.includes("#{") ? prop : prop.toLowerCase());
}
