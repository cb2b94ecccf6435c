<template>
  <ul class='cart' v-bind:title="title">
    <li v-for="(item, index) in items" v-if="item.inStock">
        {{item.name}} costs {{ price }}
    </li>
    <!-- eslint-disable-next-line vue/no-v-html -->
    <li v-html="note" />
    <li v-html="note"></li>
  </ul>
</template>

<script>
import Spinner from "./Spinner.vue";
import { format } from "./format.js";

export default {
  data: { note: "" },
  name: "Cart",
  components: { Spinner: Spinner },
  props: ["items", "title"],
  computed: {
    total() {
      let count = this.items.length;
      this.note = count == 0 ? "Empty" : missing;
    },
  },
};
</script>
