import type { Region } from "@polyglint/core";
import { wordsOf } from "../../facts/words.js";
import { attributeOf } from "../../tree/attributes.js";
import type { Component, Content } from "../syntax/template.js";
import { namesInForeignTemplates } from "./names.js";
import { Program } from "./program.js";
import { declareSameName, extensionOf, MODULE, regionApart, type Script, scriptsOf } from "./scripts.js";
import { SvelteTemplate } from "./svelte-template.js";

const RUNES = wordsOf("$bindable $derived $effect $host $inspect $props $state");
const SUPPLIED = [...RUNES, "$$props", "$$restProps", "$$slots"];
/** The types that Svelte's tools look for. */
const TYPES = "$$Events $$Props $$Slots";
const DOLLAR_NAME = /(?<![\w$])\$([a-zA-Z_][\w$]*)(\s*[(<]|\.\w+\s*[(<])?/g;

/** The program of a Svelte component: its scripts and its template. */
export function svelteRegions(component: Component): Region[] {
  const { template } = component.parserServices;
  const all = scriptsOf(component);
  const scripts = all.filter(({ extension }) => extension);
  const instance = scripts.find((script) => !isModuleScript(script));
  const apart = scripts.find((script) => instance && script !== instance && declareSameName(script, instance));

  const program = new Program(component);
  const writer = new SvelteTemplate(program, template);
  // The module's script runs first, wherever it stands.
  for (const script of scripts.toSorted((a, b) => Number(a === instance) - Number(b === instance))) {
    if (script !== apart) program.script(script.range);
  }
  // The scripts see the snippets of the top level, and may export them.
  const isSnippet = (part: Content): boolean => part.type === "Code" && part.block === "snippet";
  writer.add(template.content.filter(isSnippet));
  const stores = storesIn(component.text);
  program.template(() => {
    writer.add(template.content.filter((part) => !isSnippet(part)));
    for (const name of namesInForeignTemplates(component)) program.bind(name);
    for (const store of stores) program.mention(store);
  });

  const isDeclared = (store: string): boolean => program.mayDeclare(store) || apart !== undefined;
  const names = new Set([...SUPPLIED, ...[...stores].filter(isDeclared).map((store) => `$${store}`)]);
  const generics = instance && attributeOf(instance.element, "generics")?.value;
  const surroundings = { framework: "svelte", platform: "browser", names };
  const region = program.build({
    ...MODULE,
    extension: extensionOf(scripts),
    hasUnseenPeers: scripts.length < all.length,
    surroundings: { ...surroundings, unparsedCode: `${TYPES} ${generics ?? ""} ${apart?.code ?? ""}` },
  });
  return apart ? [region, regionApart(component, apart, surroundings)] : [region];
}

function isModuleScript({ element }: Script): boolean {
  return attributeOf(element, "module") !== undefined || attributeOf(element, "context")?.value === "module";
}

/** `$user` reads the store in the variable `user`. The call `$state()` is a rune, whatever `state` is. */
function storesIn(text: string): Set<string> {
  const stores = new Set<string>();
  for (const [, name, call] of text.matchAll(DOLLAR_NAME)) if (!call || !RUNES.includes(`$${name}`)) stores.add(name!);
  return stores;
}
