/** The settings that eslint-plugin-html documents, as a schema. */
import { ConfigError } from "@polyglint/core";
import * as z from "zod/mini";

const words = z.pipe(
  z.union([z.string(), z.array(z.string())]),
  z.transform((given) => [given].flat()),
);
const width = z.union([z.int().check(z.nonnegative()), z.string().check(z.regex(/^\+?(?:\d+|tab)$/))]);

const schema = z.partial(
  z.object({
    "html-extensions": words,
    "xml-extensions": words,
    "javascript-tag-names": words,
    "javascript-mime-types": z.transform((given) => [given].flat().map(String)),
    "ignore-tags-without-type": z.boolean(),
    indent: width,
  }),
);

export type PageSettings = z.output<typeof schema>;

const PAGES = ".erb .handlebars .hbs .htm .html .mustache .nunjucks .php .tag .twig .we".split(" ");
const SCRIPT_TYPES = ["application/", "application/x-", "text/", "text/x-"]
  .flatMap((prefix) => ["javascript", "ecmascript-6", "babel"].map((name) => prefix + name))
  .concat("module");

/** Each may be written as `html/NAME`, or as a key of `html`. */
export function pageSettingsOf(settings: Readonly<Record<string, unknown>>): PageSettings {
  const prefixed = Object.entries(settings).flatMap(([key, value]) =>
    key.startsWith("html/") ? [[key.slice(5), value]] : [],
  );
  const { data, error } = schema.safeParse({ ...(settings.html as object), ...Object.fromEntries(prefixed) });
  if (data) return data;
  const origin = { source: "The config", key: `settings["html/${String(error.issues[0]!.path[0])}"]` };
  throw new ConfigError(origin, "eslint-plugin-html takes no such value.");
}

/** How a file with this extension is read. An extension that a setting names comes before the usual ones. */
export function markupOf(extension: string, settings: PageSettings): "html" | "xml" | undefined {
  const candidates = [
    ["xml", settings["xml-extensions"]],
    ["html", settings["html-extensions"] ?? PAGES],
    ["xml", settings["xml-extensions"] ? [] : [".xhtml", ".xml"]],
  ] as const;
  return candidates.find(([, extensions]) => extensions?.some((each) => each === extension))?.[0];
}

/** Whether an element with this name and `type` attribute holds JavaScript. */
export function isScript(name: string, type: string | undefined, settings: PageSettings): boolean {
  if (!(settings["javascript-tag-names"] ?? ["script"]).some((each) => each.toLowerCase() === name)) return false;
  if (!type) return !settings["ignore-tags-without-type"];
  const accepted = settings["javascript-mime-types"];
  if (!accepted) return SCRIPT_TYPES.includes(type.toLowerCase());
  return accepted.includes(type) || accepted.some((each) => each.startsWith("/") && matchesLiteral(each, type));
}

function matchesLiteral(literal: string, text: string): boolean {
  const end = literal.lastIndexOf("/");
  return end > 0 && new RegExp(literal.slice(1, end), literal.slice(end + 1)).test(text);
}
