/** What shows that code runs in a place. */
import { type Place, PLACES } from "./places.js";

interface Signs {
  /** A dependency in a package.json. It counts for all files below that one. */
  dependency?: RegExp;
  /** The name of a file. It counts for all files in and below its folder. */
  marker?: RegExp;
  /** The path of the file itself. */
  path?: RegExp;
  /** The text of the file itself. */
  text?: RegExp;
}

const SIGNS: Readonly<Record<Place, Signs>> = {
  deno: {
    dependency: /^@types\/deno$/,
    marker: /^deno\.(?:jsonc?|lock)$/,
    path: /\/(?:supabase\/functions|edge-functions)\//,
    text: /^#!.*\bdeno\b|\b(?:from|import) ["'](?:jsr:|npm:|https:\/\/deno\.land\/)|\bDeno\.(?:serve|test)\(/,
  },
  bun: {
    dependency: /^(?:bun|bun-types|@types\/bun)$/,
    marker: /^(?:bun\.lockb?|bunfig\.toml)$/,
    text: /^#!.*\bbun\b|["']bun(?::\w+)?["']|\bBun\.serve\(/,
  },
  worker: { path: /worker/i, text: /\bimportScripts\(|\bself\.(?:onmessage|postMessage)\b/ },
  "service-worker": {
    path: /[/.-]sw\.\w+$|service[-_.]?worker/i,
    text: /\bskipWaiting\(|\baddEventListener\(\s*["'](?:install|activate|fetch|push|notificationclick)["']/,
  },
  worklet: { text: /\bregister(?:Processor|Paint)\(/ },
  cloudflare: {
    dependency: /^(?:wrangler|miniflare|@cloudflare\/workers-types)$/,
    marker: /^wrangler\.(?:toml|jsonc?)$/,
    text: /["']cloudflare:\w+["']/,
  },
  "web-extension": {
    dependency: /^(?:web-ext|webextension-polyfill|wxt|plasmo|@crxjs\/.*|@types\/(?:chrome|firefox-webext-browser))$/,
    text: /\b(?:chrome|browser)\.(?:runtime|tabs|storage|devtools)\./,
  },
  "user-script": { path: /\.user\.js$/, text: /^\/\/ ==UserScript==/m },
  "react-native": { dependency: /^(?:react-native|expo)$/ },
  meteor: { dependency: /^meteor-node-stubs$/, text: /["']meteor\/[\w:-]+["']|^Package\.describe\(/m },
  jquery: {
    dependency: /^(?:@types\/)?jquery(?:$|-)/,
    // The pages of a server's framework often load jQuery for all of their scripts.
    marker: /^(?:jquery\b.*\.js|config\.ru|manage\.py|composer\.json)$/,
    text: /\$\(document\)|\$\.(?:ajax|fn)\b|\(jQuery\)/,
  },
  webpack: { dependency: /^(?:webpack|@rspack\/core)$/, text: /\b__(?:non_)?webpack_/ },
  svelte: { path: /\.svelte(?:\.(?:test|spec))?\.[jt]s$/ },
  cypress: { dependency: /^cypress$/, marker: /^cypress\.(?:json|config\.\w+)$/, path: /\/cypress\/|\.cy\.\w+$/ },
  k6: { dependency: /^@types\/k6$/, text: /["']k6(?:\/[\w/-]+)?["']/ },
  chai: { dependency: /^(?:chai|should|karma-(?:chai|sinon).*)$/ },
  webdriver: {
    dependency: /^(?:protractor|nightwatch|@wdio\/cli)$/,
    marker: /^(?:wdio|protractor|nightwatch)\.conf\./,
  },
  detox: { dependency: /^detox$/, marker: /^\.detoxrc/ },
  puppeteer: { dependency: /^jest-(?:environment-)?(?:puppeteer|playwright-preset)$/ },
  mongo: { text: /^(?:db = )?db\.(?:createUser|createCollection|getSiblingDB)\(|^rs\.initiate\(/m },
  phantom: { text: /\bphantom\.exit\(|\bcasper\.test\./ },
  // Laravel's starter kits for Inertia put it on every page.
  ziggy: { dependency: /^(?:ziggy-js$|@inertiajs\/)/, text: /["']@inertiajs\// },
  zx: { text: /^#!.*\bzx\b|["']zx\/globals["']/ },
};

/** The places that a folder's files and the dependencies of its package.json point to. */
export function placesOfFolder(fileNames: readonly string[], dependencies: readonly string[]): Place[] {
  return PLACES.filter((place) => {
    const { marker, dependency } = SIGNS[place];
    return fileNames.some((name) => marker?.test(name)) || dependencies.some((name) => dependency?.test(name));
  });
}

/** `path` is the one from the project's root, with a slash in front. */
export function isFileOf(place: Place, path: string, text: string): boolean {
  const signs = SIGNS[place];
  return !!(signs.path?.test(path) || signs.text?.test(text));
}

const AUTO_IMPORTER = /^(?:nuxt3?|nuxt-(?:edge|nightly)|nitro|nitropack|wxt)$/;
/** Config files of tools that import names by themselves, or that run all scripts in one scope. */
const UNLISTED_NAMES = /^(?:(?:nuxt|nitro|wxt)\.config\.\w+|appsscript\.json|\.clasp\.json)$/;

/** Whether a tool gives the code below a folder names that are listed nowhere in the repository. */
export function hasUnlistedNames(fileNames: readonly string[], dependencies: readonly string[]): boolean {
  if (fileNames.some((name) => UNLISTED_NAMES.test(name))) return true;
  if (dependencies.includes("unplugin-auto-import") && !fileNames.includes("auto-imports.d.ts")) return true;
  return dependencies.some((name) => AUTO_IMPORTER.test(name));
}
