<script setup lang="ts">
import { computed, onMounted, ref } from 'vue';
import { label, makePeople, type Person } from './people.ts';
import { filterSort, summary } from './select.ts';

const people = ref(makePeople(400));
const query = ref('');
const shown = computed(() => filterSort(people.value, query.value));

function firstPage(list: Person[]): Person[] {
  return list.slice(0, 8);
}

onMounted(() => console.debug('mounted'));
</script>

<template>
  <main>
    <h1>People</h1>
    <input v-model="query" />
    <p>{{ summary(shown) }}</p>
    <ul>
      <li v-for="person in firstPage(shown)" :key="person.id">{{ label(person) }}</li>
    </ul>
  </main>
</template>
