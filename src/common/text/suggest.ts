/** The Levenshtein distance. */
function distance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(
        Math.min(
          (above[j + 1] as number) + 1,
          (row[j] as number) + 1,
          (above[j] as number) + Number(a[i] !== b[j]),
        ),
      );
    above = row;
  }
  return above[b.length] as number;
}

const bare = (name: string): string => name.toLowerCase().replaceAll('-', '');

const scoreOf = (typed: string, name: string): number =>
  bare(typed).length > 2 && bare(name).startsWith(bare(typed)) ? 1 : distance(bare(typed), bare(name));

/** All of `known`, the nearest first. */
export function nearest(typed: string, known: string[]): string[] {
  const scores = new Map(known.map((name) => [name, scoreOf(typed, name)]));
  return [...known].sort((a, b) => (scores.get(a) as number) - (scores.get(b) as number));
}

/** A sentence that names the nearest of `known`, or nothing if none is near. */
export function didYouMean(typed: string, known: string[]): string {
  const [first] = nearest(typed, known);
  return first && scoreOf(typed, first) <= Math.min(2, bare(typed).length / 2)
    ? `Did you mean ${first}?`
    : '';
}
