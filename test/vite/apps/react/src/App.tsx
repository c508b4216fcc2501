import { memo, useEffect, useState } from 'react';
import { label, makePeople, type Person } from './people.ts';
import { filterSort, summary } from './select.ts';

const people = makePeople(5000);

const Row = memo(({ person }: { person: Person }) => <li>{label(person)}</li>);

function Heading() {
  useEffect(() => console.debug('mounted'), []);
  return <h1>People</h1>;
}

export default function App() {
  const [query, setQuery] = useState('');
  const shown = filterSort(people, query);
  return (
    <main>
      <Heading />
      <input value={query} onChange={(event) => setQuery(event.target.value)} />
      <p>{summary(shown)}</p>
      <ul>
        {shown.slice(0, 8).map((person) => (
          <Row key={person.id} person={person} />
        ))}
      </ul>
    </main>
  );
}
