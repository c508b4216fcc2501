<script lang="ts">
import { onMount } from 'svelte';
import { label, makePeople, type Person } from './people.ts';
import { filterSort, summary } from './select.ts';

const people = makePeople(5000);
let query = $state('');
const shown = $derived(filterSort(people, query));

function firstPage(list: Person[]): Person[] {
  return list.slice(0, 8);
}

onMount(() => console.debug('mounted'));
</script>

<main>
  <h1>People</h1>
  <input bind:value={query} />
  <p>{summary(shown)}</p>
  <ul>
    {#each firstPage(shown) as person (person.id)}<li>{label(person)}</li>{/each}
  </ul>
</main>
