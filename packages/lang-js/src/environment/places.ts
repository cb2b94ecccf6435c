/** The places where code runs, beyond those of `js/environments`. Each is also a preset, such as `js/deno`. */
import globals from "globals";

type GlobalList = Readonly<Record<string, boolean>>;

const namesIn = (...lists: GlobalList[]): string[] => lists.flatMap((list) => Object.keys(list));
const words = (text: string): string[] => text.split(" ");

const NAMES = {
  deno: () => namesIn(globals.denoBuiltin),
  bun: () => namesIn(globals.bunBuiltin),
  worker: () => namesIn(globals.worker, globals.sharedWorker),
  "service-worker": () => [...namesIn(globals.serviceworker), "workbox"],
  worklet: () => namesIn(globals.audioWorklet, globals.paintWorklet),
  cloudflare: () => [
    ...namesIn(globals.serviceworker),
    ...words("Cloudflare DigestStream FixedLengthStream HTMLRewriter IdentityTransformStream ScheduledEvent"),
    ...words("WebSocketPair WebSocketRequestResponsePair"),
  ],
  "web-extension": () => [...namesIn(globals.webextensions), ...words("cloneInto exportFunction messenger")],
  "user-script": () => namesIn(globals.greasemonkey),
  "react-native": () => [...namesIn(globals["react-native"]), ...words("ErrorUtils HermesInternal")],
  meteor: () => namesIn(globals.meteor),
  jquery: () => namesIn(globals.jquery),
  webpack: () => namesIn(globals.webpack, globals.rspack),
  svelte: () => namesIn(globals.svelte),
  cypress: () => words("cy Cypress"),
  k6: () => words("__ENV __ITER __VU"),
  chai: () => words("chai should sinon"),
  webdriver: () => [...namesIn(globals.protractor), ...words("driver multiremotebrowser")],
  detox: () => words("by device element waitFor"),
  puppeteer: () => words("browser jestPuppeteer page"),
  mongo: () => namesIn(globals.mongo),
  phantom: () => [...namesIn(globals.phantomjs), "casper"],
  ziggy: () => words("route Ziggy"),
  zx: () =>
    words("$ argv cd chalk echo fs glob nothrow os path question quiet retry sleep spinner stdin which within YAML"),
} satisfies Record<string, () => string[]>;

export type Place = keyof typeof NAMES;

export const PLACES = Object.keys(NAMES) as Place[];

const lists = new Map<Place, GlobalList>();

/** A name that only this place has is writable, because code that runs elsewhere too assigns a substitute to it. */
export function globalsOf(place: Place): GlobalList {
  const { browser, node, builtin }: Readonly<Record<"browser" | "node" | "builtin", GlobalList>> = globals;
  let list = lists.get(place);
  if (!list) {
    list = Object.fromEntries(
      NAMES[place]().map((name) => [name, browser[name] ?? node[name] ?? builtin[name] ?? true]),
    );
    lists.set(place, list);
  }
  return list;
}
