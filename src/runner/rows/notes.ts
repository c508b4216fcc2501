// The notes of a contender's row, from its processes and from the dry run.
import { notes } from '../../engine/analyse/messages.ts';
import { UNEVEN_SPIKE_SHARE } from '../../engine/analyse/more-time.ts';
import { type ProbedCost, variationNotes } from '../../engine/analyse/variations.ts';
import type { Note, NoteCode } from '../../types/api.ts';
import { adviceFor } from '../protocol/advice.ts';
import type { Reading } from '../protocol/messages.ts';
import type { Contender } from '../samples/contender.ts';
import type { Sampler } from '../samples/sampler.ts';

/** One process can get these by chance, so a row has them only if most of its processes do. */
// biome-ignore format: two lines read better than ten
const PASSING: NoteCode[] = [
  'floor', 'uneven', 'warming-up', 'noisy', 'few-samples',
  'coarse-clock', 'unknown-bytes', 'debugger', 'deferred-work', 'repeated-input', 'first-call',
];
/** These rest on what all the rivals take or return, so the dry run has the last word. */
const OF_ALL_RIVALS: NoteCode[] = [
  'different-result',
  'spread-array',
  'wrong-arguments',
  'misplaced-options',
];

const interference = (message: string, harmless?: true): Note => ({
  code: 'interference',
  message,
  ...(harmless ? { harmless } : { bias: 'either' }),
});

function interferenceIn({ dryRun, clash, together, planned, benches }: Sampler, name: string): Note[] {
  const reliance = !planned.together && dryRun?.reliant.get(name);
  const place = adviceFor(planned).setUpPlace;
  const does = reliance === 'fails' ? 'It fails' : 'It does other work, or gives another result,';
  const timed =
    together || reliance === 'fails'
      ? `so ${together ? 'all were timed in one process, as with --together' : 'it was timed in a process with them'}, where they can slow each other. Move that work into ${place}.`
      : `and it was timed alone. If it needs their work, pass --together. Better, move that work into ${place}.`;
  const died = dryRun === null && benches.length > 1 && !together;
  return [
    reliance && interference(`${does} unless earlier benches have run, ${timed}`),
    died &&
      interference(
        'The benches run alone, but died in one process, so their results were not compared. To see why, pass --together.',
        true,
      ),
    clash &&
      interference(
        `A process failed while others were alive (${clash.message}), so they ran one after another, which is noisier. Give each its own port or file, or pass --together.`,
        true,
      ),
  ].filter((note) => !!note);
}

const probedCostOf = ({ variations, steadyNs }: Reading): ProbedCost => ({
  measurement: { variations },
  callMs: steadyNs / 1e6,
});

/** `costs` are its processes', with the spikes that count. */
export function notesOf(
  contender: Contender,
  rivals: Contender[],
  costs: number[],
  sampler: Sampler,
): Note[] {
  const { name, readings, calls } = contender;
  const all = readings.flatMap((reading, i) => {
    const beside = rivals.flatMap((rival) => rival.readings.filter(({ run }) => run === reading.run));
    const spikeShare = 1 - reading.steadyNs / (costs[i] as number);
    const own = [
      ...reading.notes.filter(({ code }) => code !== 'uneven' || !reading.spikeNs),
      ...(spikeShare > UNEVEN_SPIKE_SHARE ? [notes.spikes(spikeShare)] : []),
    ];
    const looks = variationNotes(probedCostOf(reading), beside.map(probedCostOf), adviceFor(sampler.planned));
    return [...own, ...looks.filter(({ code }) => !own.some((note) => note.code === code))];
  });
  const count = (code: NoteCode): number => all.filter((note) => note.code === code).length;
  const company = sampler.companyOf(contender);
  // Two imports are rivals for their load time, and are not meant to give the same.
  const imports = !!calls && rivals.some((rival) => sampler.companyOf(rival)?.sameObject);
  const holds = ({ code }: Note): boolean =>
    code === 'shared-state'
      ? calls !== 1
      : OF_ALL_RIVALS.includes(code) && !(imports && code === 'different-result');
  const found = [
    ...(company?.notes ?? []).filter(holds),
    ...all.filter(({ code }) =>
      PASSING.includes(code) ? count(code) > readings.length / 2 : !company || !OF_ALL_RIVALS.includes(code),
    ),
  ];
  const once = found.filter(({ code }, i) => found.findIndex((note) => note.code === code) === i);
  return [...interferenceIn(sampler, name), ...once];
}
