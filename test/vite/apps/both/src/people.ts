export interface Person {
  id: number;
  name: string;
  age: number;
}

const NAMES = ['Ada', 'Alan', 'Anita', 'Barbara', 'Dana', 'Grace', 'Ivan', 'Karen', 'Maria', 'Nadia'];

export function makePeople(length: number): Person[] {
  return Array.from({ length }, (_, id) => ({
    id,
    name: `${NAMES[id % 10]} ${id}`,
    age: 20 + ((id * 7) % 50),
  }));
}

export const normalise = (text: string): string => text.trim().toLowerCase();

export const label = (person: Person): string => `${person.name}, ${person.age}`;
