import { fixed, on, problemsIn, STRICT } from "./support.js";

const lint = (text, rules, files) => problemsIn("A.vue", text, rules, files);

it("is quiet on the idioms of <script setup>", () => {
  const text = `<template>
  <user-card v-focus.now :[side]="1" :title @[trigger].once="open = !open" @close="open && reset()" @save="reset">
    <template #[slot]="{ row: { id }, cells = [] }">{{ id < 2 && cells.length > 0 ? "<b>" : $t("none") }}</template>
  </User-Card>
  <Form.Field v-for="n in 3" ref="field" v-model="draft" @submit="if (label) send($event); count++" />
  <component :is="Shown" v-for="({ is: Shown }, , index) of parts" :key="index" v-on="{ blur() { reset() } }" />
  <p v-if="count &lt; 2" id="one" @click="function () { reset() }" /><p v-else id="one" :class="class">{{ package }}</p>
  <img v-bind="$attrs"><img :alt.attr="label"><Link id="a">a</Link><Link id="a" />
  <pre v-pre><b :x="(">{{ ( }}</b></pre><textarea>{{ modelValue }}<img></textarea>
</template>
<script lang="ts">
export const parts = [];
</script>
<script setup lang="ts" generic="T extends Item<string>">
import { ref, watchEffect } from "vue";
import * as Form from "./form";
import UserCard from "./UserCard.vue";
import { type Item, reset, send, side, slot, title, trigger, vFocus } from "./parts";
defineProps<{ label: T; package: string }>();
defineModel();
const [open, count, tone, gap] = [ref(false), ref(0), "red", 2];
let draft = "", field;
watchEffect(() => { count.value; });
</script>
<style>p { color: v-bind(tone); margin: v-bind('gap + "px"'); /* v-bind(() */ }</style>
<i18n>{ "a": "<img> {{ &nope;" }</i18n>`;
  expect(lint(text, STRICT)).toEqual([]);
});

it("lints the template in the scope of the script and of its own bindings", () => {
  const text = `<script setup>
const rows = [], row = 1, label = 2;
defineProps(["first-name"]);
</script>
<template>
  <p v-for="(row, i) in rows" title="label">{{ row === NaN }} {{ firstName }} {{ lastName }}</p>
  <List v-slot="{ item }" :of="item">{{ typeof item === "strnig" }}</List>
</template>`;
  expect(lint(text)).toEqual([
    "2 no-unused-vars row",
    "2 no-unused-vars label",
    "6 no-unused-vars i",
    "6 use-isnan row === NaN",
    "6 no-undef lastName",
    "7 no-undef item",
    '7 valid-typeof "strnig"',
  ]);
});

it("keeps the template of the Options API apart from the script", () => {
  const text = `<template>
  <td slot-scope="cell" :title="cell.a | date-format(pattern) | default" @click="name = 1; limit++; confirm()">
    {{ total || 0 | money }} {{ Unused }} {{ total == NaN }}
  </td>
</template>
<script>
import Unused from "./Unused.vue";
const limit = 3;
export default { data: () => ({ limit }) };
</script>`;
  expect(lint(text, STRICT)).toEqual(["3 use-isnan total == NaN", "7 no-unused-vars Unused"]);
});

it("sees through a component's or a template's tags", () => {
  const text = `<template>
  <h2><template v-if="a">a</template></h2><label><template v-if="a"><input></template></label>
  <Label for="b" /><input id="b"><li><Transition></transition></li><h3 />
</template>`;
  const rules = on(
    "html/no-empty-headings html/require-input-label html/require-li-container html/require-closing-tags",
  );
  expect(lint(text, rules)).toEqual(["3 html/no-empty-headings <h3"]);
});

it("takes the words of a Pug template for uses", () => {
  const text = `<template lang="pug">
user-card(v-model="draft" v-focus) {{ ( <img>
</template>
<script setup>
import { UserCard, vFocus, spare } from "./parts";
let draft = "";
</script>`;
  expect(lint(text, STRICT)).toEqual(["5 no-unused-vars spare"]);
});

it("allows one name in both scripts", () => {
  const text = `<script>
import { ref } from "vue";
const shared = ref(1);
debugger;
</script>
<script setup>
import { ref } from "vue";
const own = ref(shared);
</script>
<template>{{ own }} {{ shared }}</template>`;
  expect(lint(text)).toEqual(["4 no-debugger debugger;"]);
});

it("knows the names that a build imports", () => {
  const text = "<script setup>\nconst a = useRoute();\n</script>\n<template>{{ a }}</template>";
  const declarations = { "auto-imports.d.ts": "export {}\ndeclare global {\n  const useRoute: unknown\n}\n" };
  expect(lint(text)).toEqual(["2 no-undef useRoute"]);
  expect(lint(text, {}, { "nuxt.config.ts": "" })).toEqual([]);
  expect(lint(text, {}, declarations)).toEqual([]);
});

it("fixes the script and the template, but not the template's layout or quotes", () => {
  const text = `<template><p :a="b['c']" :d="{ 'e-f': 1, g: 2 }" @click="b()">{{b['c']+'h'}}</p></template>
<script setup>
const b = make('i')
</script>`;
  expect(fixed("A.vue", text, on("dot-notation semi quotes space-infix-ops quote-props indent"))).toBe(
    text.replaceAll("['c']", ".c").replace("('i')", '("i");'),
  );
});

it.each([
  ["<template>\n{{ a + }}</template>", /^2 Parsing error/],
  ['<template>\n\n<p v-if="a b" /></template>', /^3 Parsing error/],
  ["<script>\nlet = = 1;\n</script><template>{{ a }}</template>", /^2 Parsing error/],
  ["<template>\n{{ a </template>", /^2 html\/no-parse-errors \{\{/],
  ["<template>\n<div></template>", /^2 html\/no-parse-errors <div/],
])("reports the fault in %j", (text, expected) => {
  expect(lint(text)).toEqual([expect.stringMatching(expected)]);
});
