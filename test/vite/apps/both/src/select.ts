import { normalise, type Person } from './people.ts';

/** The planted slow function: it looks each row up in the whole list again. */
export function filterSort(people: Person[], query: string): Person[] {
  const wanted = normalise(query);
  return people
    .filter((person) =>
      people
        .find((other) => other.id === person.id)
        ?.name.toLowerCase()
        .includes(wanted),
    )
    .sort((a, b) => a.age - b.age || a.id - b.id);
}

export const summary = ({ length }: Person[]): string => `${length} people`;
