import type { Region } from "@polyglint/core";
import { setOf } from "../../facts/words.js";
import { attributeOf } from "../../tree/attributes.js";
import type { Component } from "../syntax/template.js";
import { namesInForeignTemplates, namesInMarkup } from "./names.js";
import { Program } from "./program.js";
import { declareSameName, extensionOf, MODULE, regionApart, type Script, scriptsOf } from "./scripts.js";
import { styleBindingsIn } from "./vue-styles.js";
import { VueTemplate } from "./vue-template.js";

/** Those with a `$` belong to the reactivity transform. */
const MACROS = setOf(`defineEmits defineExpose defineModel defineOptions defineProps defineSlots withDefaults
  $$ $computed $customRef $ref $shallowRef $toRef`);
/** Props that the file does not list one by one, and options that may add any member. */
const HIDES_MEMBERS =
  /\bdefineProps\b(?!\s*(?:<\s*\{|\(\s*[{[]))|\bdefineProps\b[^]*(?:\.\.\.|\}\s*[&|])|\bexport\s+default\b|\bmixins\b/;

/** The program of a Vue component: its scripts, its template and the `v-bind()` of its styles. */
export function vueRegions(component: Component): Region[] {
  const { template } = component.parserServices;
  const all = scriptsOf(component);
  const scripts = all.filter(({ extension }) => extension);
  const setup = scripts.find(({ element }) => attributeOf(element, "setup"));
  const apart = scripts.find((script) => setup && script !== setup && declareSameName(script, setup));
  const joined = scripts.filter((script) => script !== apart);
  const blocks = template.content.filter((part) => part.type === "Element");
  const templates = blocks.filter(({ name }) => name === "template");

  const program = new Program(component);
  for (const { range } of joined) program.script(range);
  program.template(() => {
    const writer = new VueTemplate(program, template, setup !== undefined);
    for (const block of templates) writer.addContentOf(block);
    if (setup) for (const name of namesInForeignTemplates(component)) program.bind(name);
    for (const block of blocks) for (const { code } of styleBindingsIn(block)) program.value({ range: code });
  });

  const generics = setup && attributeOf(setup.element, "generic")?.value;
  const surroundings = { framework: "vue", platform: "browser", names: MACROS };
  const region = program.build({
    ...MODULE,
    extension: extensionOf(scripts),
    surroundings: {
      ...surroundings,
      unparsedCode: `${generics ?? ""} ${apart?.code ?? ""}`,
      template: { seesScripts: setup !== undefined, mayHaveMember: setup ? membersOf(all) : () => true },
    },
  });
  return apart ? [region, regionApart(component, apart, surroundings)] : [region];
}

/** Besides the variables of `<script setup>`, a template sees its props, and names such as `$slots` and `$t`. */
function membersOf(scripts: readonly Script[]): (name: string) => boolean {
  const code = scripts.map((script) => script.code).join("\n");
  let words: Set<string> | undefined;
  let isOpen: boolean | undefined;
  return (name) =>
    name[0] === "$" ||
    (isOpen ??= HIDES_MEMBERS.test(code) || scripts.some(({ extension }) => !extension)) ||
    (words ??= new Set(namesInMarkup(code))).has(name) ||
    (name === "modelValue" && words.has("defineModel"));
}
