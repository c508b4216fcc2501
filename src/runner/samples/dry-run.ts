// One brief, untimed process with all of a comparison's benches. It shows what no process of one bench can: whether
// rivals agree, and whether a bench needs the work of an earlier one.
import type { Reading, Stage } from '../protocol/messages.ts';

const BRIEF = { duration: 8, longest: 60, leastBatches: 10 };
/** A bench counts as doing other work if a measure of that work changes by more than this factor. */
const OTHER_WORK = 1.25;

export interface DryRun {
  /** Each bench beside its rivals, at each combination. */
  company: Reading[];
  /** The benches that `fail`, or do other work, unless the earlier ones have run. */
  reliant: Map<string, 'fails' | 'differs'>;
}

/** For the result and each measure of work: whether it differs, or `undefined` if it was not steady in both. */
function differences(a: Reading, b: Reading): (boolean | undefined)[] {
  const work = (a.work ?? []).map((own, i) => {
    const other = b.work?.[i] ?? null;
    return own === null || other === null
      ? undefined
      : Math.max(own, other) > OTHER_WORK * Math.min(own, other);
  });
  return [a.digest && b.digest ? a.digest !== b.digest : undefined, ...work];
}

/** `run` gives a fresh process's readings, or nothing if it died. Rivals meet at each of `cells`. */
export async function makeDryRun(
  benches: string[],
  cells: number[],
  run: (stages: Stage[]) => Promise<Reading[] | undefined>,
  onlyMeet = false,
): Promise<DryRun | undefined> {
  const alone = (name: string): Stage => ({ ...BRIEF, benches: [name], cell: 0 });
  const later = onlyMeet ? [] : benches.slice(1);
  // The benches first run in reverse, so that none has had an earlier one's work, and then in order. Both passes are
  // in one process, as data may differ from load to load.
  const passes = onlyMeet ? [] : [...later.toReversed(), ...benches].map(alone);
  const readings = await run([...passes, ...cells.map((cell) => ({ ...BRIEF, benches, cell }))]);
  if (!readings) return undefined;
  const reliant: DryRun['reliant'] = new Map();
  for (const name of later) {
    const [before, after] = readings.filter((reading) => reading.name === name) as [Reading, Reading];
    const changed = before.error || after.error ? [] : differences(before, after);
    if (after.error || !(before.error || changed.includes(true))) continue;
    // A later bench may have done that, or its own calls, as they do to a cache.
    const [first, second] = (await run([alone(name), alone(name)])) ?? [];
    if (!first || !second) continue;
    const [byItself, byOthers] = [differences(first, second), differences(first, after)];
    if (first.error) reliant.set(name, 'fails');
    else if (changed.some((differs, i) => differs && byOthers[i] && byItself[i] === false))
      reliant.set(name, 'differs');
  }
  return { company: readings.slice(passes.length), reliant };
}
