<template>
  <p>{{ total }}</p>
</template>

<script>
let = ;
</script>
