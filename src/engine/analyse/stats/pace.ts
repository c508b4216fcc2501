// Step 2. A shared or throttled machine can change its speed twofold within a run. Left in, that would
// give each lane two calm costs, and rivals could settle on different ones.
import { groupBy, median, sum } from '../../../common/math.ts';
import { type Batch, total } from '../../batches.ts';
import { MIN_TICKS, steadyMs } from './steady.ts';

/** The speed is read over this many batches. Fewer would take a stall for a change, and more would miss short ones. */
const SPELL_BATCHES = 4;

/** The log of a cost or of a slowness, by spell. */
type Levels = Map<number, number>;

/** The lanes' batches as they would have been at the machine's median speed. Yields between lanes. */
export function* withoutDrift(lanes: Batch[][], stepMs: number): Generator<undefined, Batch[][]> {
  const spellRounds = SPELL_BATCHES * Math.min(...lanes.map(roundsPerBatch));
  const spellOf = ({ round }: Batch): number => Math.floor(round / spellRounds);
  const costs: Levels[] = [];
  for (const batches of lanes) {
    costs.push(levelsOf(batches, spellOf, stepMs));
    yield;
  }
  // Twice, since lanes that cover different spells need a first pace to agree on what is usual.
  const pace = paceOf(costs, paceOf(costs, new Map()));
  return lanes.map((batches, i) =>
    follows(costs[i] as Levels, pace)
      ? batches.map((batch) => ({ ...batch, ms: batch.ms / Math.exp(pace.get(spellOf(batch)) ?? 0) }))
      : batches,
  );
}

/** Whether taking the pace out makes the lane steadier. A timer waits as long at any speed. */
function follows(costs: Levels, pace: Levels): boolean {
  const gains = [...slownessOf(costs, pace)].map(
    ([spell, own]) => Math.abs(own) - Math.abs(own - (pace.get(spell) as number)),
  );
  return sum(gains) > 0;
}

/** More than one in a long run, whose records are merged. */
function roundsPerBatch(batches: Batch[]): number {
  return median(batches.slice(1).map(({ round }, i) => round - (batches[i] as Batch).round)) || 1;
}

function levelsOf(batches: Batch[], spellOf: (batch: Batch) => number, stepMs: number): Levels {
  const levels: Levels = new Map();
  for (const [spell, own] of groupBy(batches, spellOf)) {
    const ms = own.length > 1 && total(own, 'ms') > MIN_TICKS * stepMs && steadyMs(own, stepMs);
    if (ms) levels.set(spell, Math.log(ms));
  }
  return levels;
}

/** How far a lane is from its usual cost. */
function slownessOf(costs: Levels, pace: Levels): Levels {
  const usual = median([...costs].map(([spell, cost]) => cost - (pace.get(spell) ?? 0)));
  return new Map([...costs].map(([spell, cost]) => [spell, cost - usual]));
}

/** The slowness that most lanes show, and at least two. A tie goes to the side that is nearer to none. */
function paceOf(costs: Levels[], earlier: Levels): Levels {
  const lanes = costs.map((own) => slownessOf(own, earlier));
  const spells = [...new Set(lanes.flatMap((own) => [...own.keys()]))];
  const pace = spells.map((spell) => {
    const votes = lanes.flatMap((own) => own.get(spell) ?? []);
    return votes.length < 2 ? 0 : median(votes.length % 2 ? votes : [...votes, 0]);
  });
  const usual = median(pace);
  return new Map(spells.map((spell, i) => [spell, (pace[i] as number) - usual]));
}
