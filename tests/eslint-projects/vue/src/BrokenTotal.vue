<template>
  <p>{{ total }}</p>
</template>

<script>
const total = ;
</script>
