// Turns the record of a race on live calls into rows.
import { leastBy, meanOf, sum } from '../../../common/math.ts';
import type { Note, Row, TimedRow } from '../../../types/api.ts';
import type { RaceRecord, Racer } from '../../../types/live.ts';
import { CONSOLE_ADVICE } from '../../advice.ts';
import { withDoubts } from '../doubts.ts';
import { notes } from '../messages.ts';
import { failedSample, MAX_SAMPLES, NS_PER_MS } from '../rows.ts';
import { MIN_GAP, UNKNOWN_MARGIN } from '../stats/ranking.ts';
import { evidenceOfSlower, gapOf, halfWidthOfMean, type RaceTimes } from './duel.ts';

/** The chance of ever naming a winner between equals. It is half of the 5% promised, as real copies are not quite equal. */
const RACE_ALPHA = 0.025;
/** A rival starts cold beside an original that has run for long, so this share of the blocks is left out of the figures. */
const WARM_UP_SHARE = 0.1;
/** A lead must also show in this share of the blocks, at the end. */
const RECENT_SHARE = 1 / 3;
/** Up to this many long calls are taken for stalls of the machine. More show that they are the function's own. */
const MAX_STALLS = 2;
/** A tie is settled once a gap this wide would have shown. */
const TIE_BAND = 0.15;
/** A gap is found, as a rule, once it is this many half-widths wide, and there are this many blocks. */
const [WIDTHS_TO_FIND, FEWEST_BLOCKS] = [1.8, 10];
/** Copies differ by this much through how the engine compiled them, which no number of calls evens out. */
const COMPILING_MARGIN = 0.04;

interface Figure {
  racer: Racer;
  all: RaceTimes;
  warm: RaceTimes;
  ms: number;
  /** Set if the clock can't see its calls. `ms` is then an upper bound. */
  floor: boolean;
}

/** The standard deviation that the clock's rounding adds to a block's time per call. */
const roundingOf = ({ stepMs, blockSize }: RaceRecord): number => stepMs / 2 / Math.sqrt(blockSize);

function figureOf(racer: Racer, all: RaceTimes, record: RaceRecord): Figure {
  const { stepMs, readMs, blockSize } = record;
  const warm = all.slice(all.length > 1 ? Math.ceil(WARM_UP_SHARE * all.length) : 0);
  const ms = meanOf(warm) - readMs;
  // The rule of three: if the clock never ticked during the calls, they took under three ticks in all, at 95%
  // confidence.
  const leastMs = Math.max(readMs, (3 * stepMs) / (warm.length * blockSize), Number.EPSILON);
  return { racer, all, warm, ms: ms < leastMs ? Math.max(0, ms) + leastMs : ms, floor: ms < leastMs };
}

/** Clips the few longest calls to the next longest, since they may be stalls. */
function withoutStalls(times: RaceTimes): RaceTimes {
  const limit = [...times].sort((a, b) => b - a)[Math.min(MAX_STALLS, times.length >> 2)] as number;
  return times.map((ms) => Math.min(ms, limit));
}

function isSlower(own: Figure, best: Figure, record: RaceRecord, racers: number): boolean {
  const leads = (a: RaceTimes, b: RaceTimes): boolean => sum(a) > (1 + MIN_GAP) * sum(b);
  const [behind, ahead] = [withoutStalls(own.warm), withoutStalls(best.warm)];
  const recent = -Math.ceil(own.all.length * RECENT_SHARE);
  const { ms, halfWidthMs } = gapOf(behind, ahead, roundingOf(record), 1 + MIN_GAP);
  return (
    own.ms > best.ms &&
    ms > halfWidthMs &&
    leads(own.warm, best.warm) &&
    leads(behind.slice(recent), ahead.slice(recent)) &&
    // The first block is left out, as it includes compiling. The limit has a Bonferroni correction for every ordered
    // pair.
    evidenceOfSlower(own.all.slice(1), best.all.slice(1)) >= (racers * (racers - 1)) / RACE_ALPHA
  );
}

/** About how many more of the app's calls would show the gap that was read, or a tie. */
function callsNeeded(own: Figure, best: Figure, record: RaceRecord, racers: number): number {
  const { ms, halfWidthMs } = gapOf(own.warm, best.warm, roundingOf(record));
  const blocks = own.all.length;
  const bandMs = TIE_BAND * best.ms;
  const callsPerBlock = record.blockSize * (record.shadow ? 1 : racers);
  if (blocks < FEWEST_BLOCKS) return (2 * FEWEST_BLOCKS - blocks) * callsPerBlock;
  // No number of calls shows a gap under the cost of reading the clock.
  if (Math.abs(ms) + halfWidthMs < Math.max(bandMs, record.readMs)) return 0;
  const growth = ((WIDTHS_TO_FIND * halfWidthMs) / Math.max(Math.abs(ms), bandMs)) ** 2;
  return Math.ceil(blocks * Math.max(0.5, growth - 1)) * callsPerBlock;
}

function timedRows(figures: Figure[], record: RaceRecord): TimedRow[] {
  const best = leastBy(figures, ({ ms }) => ms) as Figure;
  const { length } = figures;
  const roundingMs = roundingOf(record);
  const open = figures.filter((own) => own !== best && !isSlower(own, best, record, length));
  const needed = Math.max(0, ...open.map((own) => callsNeeded(own, best, record, length)));
  const marginOf = (halfWidthMs: number, ms: number, floor: boolean): number =>
    floor || !Number.isFinite(halfWidthMs) ? UNKNOWN_MARGIN : Math.hypot(halfWidthMs / ms, COMPILING_MARGIN);
  return figures.map((own) => {
    const { racer, warm, ms, floor } = own;
    const leads = own === best || open.includes(own);
    const relative = ms / best.ms;
    const margin = marginOf(halfWidthOfMean(warm, roundingMs), ms, floor);
    const found: (Note | false | undefined)[] = [
      racer.disagreement && notes.differentResult(racer.disagreement),
      record.sideBySide && notes.sideBySide(),
      floor && notes.tooQuickLive(),
      leads && needed > 0 && notes.moreCalls(needed, margin),
    ];
    return {
      ...common(racer),
      nsPerCall: ms * NS_PER_MS,
      opsPerSec: 1e3 / ms,
      overheadNs: record.readMs * NS_PER_MS,
      margin,
      relative,
      relativeMargin:
        own === best
          ? 0
          : marginOf(gapOf(warm, best.warm, roundingMs, relative).halfWidthMs, ms, floor || best.floor),
      gapNs: Math.max(0, meanOf(warm) - meanOf(best.warm)) * NS_PER_MS,
      verdict: !leads ? 'slower' : open.length > 0 ? 'tied' : 'fastest',
      samples: warm.slice(-MAX_SAMPLES).map((one) => one * NS_PER_MS),
      notes: found.filter((note) => !!note),
    };
  });
}

const common = ({
  name,
  calls,
  elapsedMs,
  preview,
}: Racer): Pick<Row, 'name' | 'calls' | 'elapsedMs' | 'preview'> => ({
  name,
  calls,
  elapsedMs,
  preview,
});

/** Returns no rows until every racer that has not failed has been timed. */
function rowsFrom(record: RaceRecord): Row[] {
  const { racers } = record;
  const places = racers.flatMap(({ error }, i) => (error ? [] : i));
  const blocks = record.blocks.filter((block) => !places.some((place) => Number.isNaN(block[place])));
  if (blocks.length === 0) return [];
  const figures = places.map((place) =>
    figureOf(
      racers[place] as Racer,
      blocks.map((block) => block[place] as number),
      record,
    ),
  );
  const timed = timedRows(figures, record);
  return racers.map((racer, i) =>
    racer.error
      ? failedSample(racer.name, racer.error, common(racer)).row
      : (timed[places.indexOf(i)] as Row),
  );
}

/** Only calls with no debugger attached can settle a race. Until they have, the others give the figures. */
export function raceRows(record: RaceRecord, advice = CONSOLE_ADVICE): Row[] {
  const clean = rowsFrom(record);
  const needsCalls = ({ code }: Note): boolean => code === 'few-samples';
  if (!record.debugged || (clean.length > 0 && !clean.some((row) => row.notes.some(needsCalls))))
    return withDoubts(clean);
  // Advise only closing the debugger. More calls with it attached would not help.
  const debugged = (row: Row): Row =>
    row.error
      ? row
      : { ...row, notes: [notes.debugger(advice), ...row.notes.filter((one) => !needsCalls(one))] };
  return withDoubts(rowsFrom({ ...record, ...record.debugged }).map(debugged));
}
