/** Each pattern is tested against a file's path from its package. */

/** It also holds for a package that lies in such a folder. */
export const OUTSIDE_THE_PRODUCT =
  /^(?:(?:[\w-]+-)?tests?|spec|e2e|cypress|bench(?:marks?)?|bin|examples?|templates?|public|static|dist|build|vendor)\//;

/** What tools find by name in any package. */
export const BY_CONVENTION: readonly RegExp[] = [
  /^(?:src\/)?(?:index|main|cli|server|worker|mod|sw|service-worker)(?:\.\w+)+$/,
  // Configs, and all that lies in a tool's own folder, such as `.storybook`.
  /[.-](?:config|conf|setup|workspace)(?:\.[\w-]+)*\.\w+$|(?:^|\/)\.|^(?:gulp|grunt|danger|plop|knex)file\b/i,
  /[.-](?:test|spec|test-d|e2e|cy|bench|stories|story)\.\w+$|\.d\.[cm]?ts$/,
  /(?:^|\/)(?:__\w+__|fixtures?|migrations|seed(?:er)?s)\//,
  OUTSIDE_THE_PRODUCT,
  // Functions that a host runs for each request.
  /^(?:api|functions|netlify|supabase\/functions)\//,
];

const NEXT =
  /^(?:src\/)?(?:pages\/|(?:middleware|proxy|instrumentation(?:-client)?|mdx-components|i18n\/request)\.\w+$|app\/(?:.*\/)?(?:page|layout|route|loading|error|global-error|(?:global-)?not-found|forbidden|unauthorized|template|default|sitemap|robots|manifest|(?:apple-)?icon\d*|(?:opengraph|twitter)-image\d*)\.\w+$)/;
const ROUTE_FOLDER = /^(?:src|app)\/(?:routes\/|(?:root|routes|router|app|start|entry[.-]\w+)\.\w+$)/;
/** Nuxt also imports from these folders by itself. */
const NUXT =
  /(?:^|\/)(?:components|composables|utils|stores|layouts|middleware|modules|pages|plugins|server|shared|i18n)\/|(?:^|\/)router\.options\./;

/** What a framework finds by name, by the package that shows that it is in use. */
export const BY_FRAMEWORK: ReadonlyMap<string, RegExp> = new Map([
  ["next", NEXT],
  ["nuxt", NUXT],
  ["nitropack", /^(?:server\/)?(?:routes|middleware|plugins|utils|tasks)\//],
  ["unplugin-auto-import", /(?:^|\/)(?:composables|stores|utils)\//],
  ["@sveltejs/kit", /(?:^|\/)\+[^/]+$|^src\/(?:params\/|hooks\b[^/]*$|instrumentation\.)/],
  ["astro", /^src\/(?:pages\/|actions\/index\.|middleware\b|content\/config\.)/],
  ["gatsby", /^gatsby-\w+\.|^src\/(?:pages|templates|api)\//],
  ["@docusaurus/core", /^sidebars|^src\/(?:pages|theme)\//],
  ["expo-router", /^(?:src\/)?app\//],
  ["expo", /^App\.\w+$/],
  ["@angular/core", /(?:^|\/)(?:environments\/|(?:main|polyfills)(?:\.\w+)+$)/],
  ["ember-source", /^(?:app|addon|config)\//],
  ["@hotwired/stimulus", /_controller\.\w+$/],
  ["vike", /(?:^|\/)\+[^/]+$/],
  ["@remix-run/react", ROUTE_FOLDER],
  ["@react-router/dev", ROUTE_FOLDER],
  ["@tanstack/react-router", ROUTE_FOLDER],
  ["@solidjs/start", ROUTE_FOLDER],
  ["@builder.io/qwik-city", ROUTE_FOLDER],
]);
