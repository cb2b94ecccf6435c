import { fixed, on, problemsIn, STRICT } from "./support.js";

const lint = (text, rules) => problemsIn("A.svelte", text, rules);

const LEGACY = `<script context="module">
  export const seen = new Set();
</script>
<script>
  import { fade, tip, user, List, log } from "./parts.js";
  export let title, size = 1, icon = undefined;
  let klass = "";
  export { klass as class };
  let items = [], input, value = "", last = 0;
  const active = true, color = "red";
  $: name = title + size;
  $: ({ first } = $user);
  $: value, icon, log(seen);
  $: size > 1 && log(first);
  $: if (size !== last) { last = size; }
  function add() { items.push(1); items = items; $user = name; }
</script>
<input bind:this={input} bind:value class:active style:color use:tip on:input={add} on:input transition:fade|local>
<List {...$$restProps?.list} let:item let:class={inner}><b title="{item} > {"}"}" class={inner}>{klass}</b></List>
{#each items as _}<li>a<li>b{:else}<!-- { -->{/each}`;

it("is quiet on the idioms of Svelte 4, and fixes none of them", () => {
  expect(lint(LEGACY, STRICT)).toEqual([]);
  expect(fixed("A.svelte", LEGACY, STRICT)).toBe(LEGACY);
});

it("is quiet on the idioms of Svelte 5", () => {
  const text = `<script module lang="ts">
  export { badge };
</script>
<script lang="ts" generics="T extends { id: Key }">
  import { type Key, ui, attach, load } from "./parts";
  let { rows, open = $bindable(), children }: { rows: T[] } = $props();
  let count = $derived(rows.length), cache = $state.raw({});
  $effect(() => { count; open = false; });
</script>
{#snippet badge<U>(text: U)}<b>{text}</b>{/snippet}
<ui.Table {@attach attach} // note
  onclick={() => count < 3 && /[}]/.test(\`}\${cache}\`)}>{#snippet cell({ id })}{id}{/snippet}</ui.Table>
<ui.Table>{#snippet cell()}{@render children?.()}{/snippet}</ui.Table>
{#each rows as T[] as { id, Icon }, i (id)}<Icon {next} Next />{@const next = i + 1}{/each}
{#each { length: 3 }, i}{i}{/each}
{#await load().then(String) then text}{@html text}{:catch error}{error.message}{/await}
{#if count}{@const a = 1}<p id="x">{a}</p>{:else if rows}{@const a = 2}<p id="x">{a}</p>{:else}{/* none */}{/if}
{#key count}<img {...cache}><svelte:element this={"p"} />{/key}`;
  expect(lint(text, { ...STRICT, "no-use-before-define": "off" })).toEqual([]);
});

it("lints the template in the scope of the script and of its own bindings", () => {
  const text = `<script>
  import { state, item } from "./parts.js";
  let rows = $state([]), never, same = 1;
  function touch() { rows = rows; }
</script>
{#each rows as item, index}{item}{:else}{index}{/each}
<Missing {never} {same} onclick={touch}>{$nothing}</Missing>
{#if rows}<b id="a" /><b id="a" />{:else if rows}<img src={rows}>{/if}
{#snippet spare()}{/snippet}`;
  expect(lint(text, on("prefer-const"))).toEqual([
    "2 no-unused-vars state",
    "2 no-unused-vars item",
    "3 no-unassigned-vars never",
    "3 prefer-const same",
    "4 no-self-assign rows",
    "6 no-unused-vars index",
    "6 no-undef index",
    "7 no-undef Missing",
    "7 no-undef $nothing",
    '8 html/no-duplicate-id id="a"',
    '8 html/no-duplicate-id id="a"',
    "8 no-dupe-else-if rows",
    "8 html/require-img-alt <img",
    "9 no-unused-vars spare",
  ]);
});

it("lets the instance's script hide a name of the module's", () => {
  const text = `<script module>const id = 1, base = id;</script><script>const id = base;</script>{id}`;
  expect(lint(text)).toEqual([]);
});

it.each([
  ["a\n{#if a}b", "2 Parsing error: This block needs a `{/if}` to end it."],
  ["{#if a}\n{/each}", "2 Parsing error: `{/each}` does not belong to the `{#if}` that is open here."],
  ["{:else}", "1 Parsing error: `{:else}` belongs to no open block."],
  ["{#for a}{/for}", "1 Parsing error: Svelte has no block `{#for}`."],
  ["<p a={1>", "1 Parsing error: This `{` needs a `}` to end it."],
  ["{#key 1}<div>{/key}", "1 html/no-parse-errors <div"],
])("reports the fault in %j", (text, expected) => {
  expect(lint(text)).toEqual([expected]);
});
