/** What a file's name says of its dialect. The command line always imports this file. */
import type { DialectName } from "../options.js";

/** The longer of two endings comes first. */
const EXTENSIONS: Partial<Record<DialectName, string[]>> = {
  blade: ["blade.php"],
  django: ["djhtml"],
  ejs: ["ejs"],
  erb: ["erb", "rhtml"],
  go: ["gohtml", "gotmpl"],
  handlebars: ["hbs", "handlebars", "mustache"],
  jinja: ["jinja", "jinja2", "j2"],
  liquid: ["liquid"],
  nunjucks: ["njk", "nunjucks"],
  php: ["php", "phtml"],
  twig: ["twig"],
  xhtml: ["xhtml"],
};

/** Many engines use `.tmpl`, so the text of such a file says which. */
const ENDINGS = [...Object.values(EXTENSIONS).flat(), "tmpl"];
const TEMPLATE_FILE = new RegExp(String.raw`(?:\.(\w+))?\.(?:${ENDINGS.join("|")})$`, "i");
/** The same engines also write mail, data and code, as in `values.yaml.j2`. */
const OTHER_OUTPUT =
  /^(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|less|json|ya?ml|toml|ini|conf|cfg|env|xml|rss|atom|svg|csv|te?xt|mdx?|rst|tex|sql|sh|py|rb|go|rs|java|kt|cs|c|h|cpp|php)$/i;

export const templateFiles = [`**/*.{${ENDINGS.filter((ending) => !ending.includes(".")).join(",")}}`];

export function isTemplateFile(file: string): boolean {
  return TEMPLATE_FILE.test(file);
}

export function isNamedForOtherOutput(file: string): boolean {
  return OTHER_OUTPUT.test(TEMPLATE_FILE.exec(file)?.[1] ?? "");
}

export function dialectOfName(file: string): DialectName | undefined {
  const name = file.toLowerCase();
  const found = Object.entries(EXTENSIONS).find(([, endings]) => endings.some((each) => name.endsWith(`.${each}`)));
  return found?.[0] as DialectName | undefined;
}
