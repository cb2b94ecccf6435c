import { aria, roles, type ARIAPropertyDefinition } from "aria-query";

/** Roles that browsers support and the data lacks: those of ARIA 1.3, and WebKit's `text`. */
const NEWER_ROLES = ["comment", "image", "sectionfooter", "sectionheader", "suggestion", "text"];
const NEWER_PROPERTIES: [string, ARIAPropertyDefinition][] = [
  ["aria-actions", { type: "idlist" }],
  ["aria-colindextext", { type: "string" }],
  ["aria-details", { type: "idlist" }],
  ["aria-errormessage", { type: "idlist" }],
  ["aria-rowindextext", { type: "string" }],
];

export const ABSTRACT_ROLES: ReadonlySet<string> = new Set(roles.keys().filter((role) => roles.get(role)!.abstract));
export const ROLES: ReadonlySet<string> = new Set([
  ...roles.keys().filter((role) => !ABSTRACT_ROLES.has(role)),
  ...NEWER_ROLES,
]);
export const ARIA_PROPERTIES: ReadonlyMap<string, ARIAPropertyDefinition> = new Map([
  ...aria.entries(),
  ...NEWER_PROPERTIES,
]);
