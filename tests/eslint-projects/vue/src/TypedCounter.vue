<script setup lang="ts">
import { ref } from "vue";

const props = defineProps<{ start: number; step?: number }>();
const emit = defineEmits(["change"]);
let count = ref(<number>props.start);
const unused = 1;

function add(): void {
  count++;
  props.start = 0;
  emit("changed", count.value);
}
</script>

<template>
  <button v-on:click="add" type="button">{{ count }}</button>
</template>
