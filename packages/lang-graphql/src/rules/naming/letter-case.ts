export type LetterCase = "camelCase" | "PascalCase" | "snake_case" | "UPPER_CASE" | "kebab-case";

const FORMS: Record<LetterCase, RegExp> = {
  camelCase: /^[a-z][^\W_]*$/,
  PascalCase: /^[A-Z][^\W_]*$/,
  snake_case: /^[a-z][a-z\d_]*$/,
  UPPER_CASE: /^[A-Z][A-Z\d_]*$/,
  "kebab-case": /^[a-z][a-z\d-]*$/,
};

export function isLetterCase(name: string): name is LetterCase {
  return Object.hasOwn(FORMS, name);
}

export function hasCase(name: string, style: LetterCase): boolean {
  return FORMS[style].test(name);
}

export function toCase(name: string, style: LetterCase): string {
  const words = (name.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []).map((word) => word.toLowerCase());
  const capitalized = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  switch (style) {
    case "camelCase":
      return (words[0] ?? "") + capitalized.slice(1).join("");
    case "PascalCase":
      return capitalized.join("");
    case "snake_case":
      return words.join("_");
    case "UPPER_CASE":
      return words.join("_").toUpperCase();
    case "kebab-case":
      return words.join("-");
  }
}
