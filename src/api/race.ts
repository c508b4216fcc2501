// `race`: checks its arguments, and turns what it has found into rows and a view.
import type { Clock } from '../common/host/clock.ts';
import { debuggerIsAttached, POLL_MS } from '../common/host/debugger.ts';
import { inPage } from '../common/host/engine.ts';
import { after } from '../common/host/globals.ts';
import { withoutHeads } from '../common/text/labels.ts';
import { counted } from '../common/text/wording.ts';
import { consoleVersion, withoutValues, withValues } from '../common/values/live-text.ts';
import { adviceWith } from '../engine/advice.ts';
import { raceRows } from '../engine/analyse/race/rows.ts';
import { checkFunctions, distinct } from '../engine/check/functions.ts';
import { checkRaceOptions } from '../engine/check/options.ts';
import { comparisonView } from '../report/comparison.ts';
import { named, quoted } from '../report/quoting.ts';
import { hasNote, sentenceView, type View } from '../report/view.ts';
import { unshadowedLines } from '../report/watch.ts';
import type { RaceOptions, Row, WatchReport } from '../types/api.ts';
import { Competitor } from '../watch/race/competitor.ts';
import type { Race } from '../watch/race/race.ts';
import { ShadowRace } from '../watch/race/shadow.ts';
import { TurnRace } from '../watch/race/turns.ts';
import { isConstructor, type Site } from '../watch/sites/site.ts';
import { installedName } from './install.ts';
import { withContext } from './job.ts';

/** Each rival takes as many of the app's calls again. */
const MAX_RIVALS = 20;
/** A race of calls under this share of the clock's step needs many thousands of them. */
const TOO_QUICK_STEPS = 0.05;
const TOO_QUICK =
  'Calls this quick are better replayed: watch it without a race, and then call .compare({ mine }).';

export class LiveRace {
  readonly race: Race;
  readonly options: RaceOptions;
  /** Says what will happen to the app's calls. */
  readonly announcement: string;

  constructor(
    private readonly site: Site,
    clock: Clock,
    rivals: unknown,
    options: unknown,
  ) {
    const { name, original } = site;
    const others = checkFunctions('race', rivals, !!original && isConstructor(original));
    if (others.length > MAX_RIVALS)
      throw new RangeError(
        `race: got ${others.length} rivals, and the limit is ${MAX_RIVALS}. Pick the best with compare first.`,
      );
    this.options = checkRaceOptions(options);
    const { shadow, checkResults = true } = this.options;
    const names = distinct([name, ...others.map((other) => other.name)]);
    const competitors = names.map((own, i) => new Competitor(own, others[i - 1]?.fn));
    this.race = shadow ? new ShadowRace(competitors, clock, checkResults) : new TurnRace(competitors, clock);
    const how = shadow
      ? `Each call runs them all, and the app gets the result of ${named(name)}`
      : 'Each call runs one of them, and the app gets its result';
    const next = inPage() && debuggerIsAttached() ? 'Close DevTools, use the app, reopen it' : 'Use the app';
    this.announcement = `Racing ${named(name)} against ${counted(others.length, 'rival')}. ${how}. ${next}, and then call .stop().`;
  }

  /** Keeps the race told of whether a debugger is attached. Outside a page a timer would keep the process alive. */
  followDebugger(isOver: () => boolean): void {
    if (isOver()) return;
    this.race.sawDebugger(debuggerIsAttached());
    if (inPage()) after(POLL_MS, () => this.followDebugger(isOver));
  }

  /** The rows hold live values in two versions, of which the caller must pick one. */
  rows(): Row[] {
    this.race.sawDebugger(debuggerIsAttached());
    const record = this.race.record();
    const { title = `${this.site.name}, raced on live calls`, checkResults = true } = this.options;
    const rows = raceRows(record, adviceWith('Close DevTools, use the app, and then reopen it.')).map(
      (row) => (checkResults ? { ...row, unchecked: record.unchecked } : row),
    );
    return withContext(rows, record.stepMs, title, record.calls);
  }

  /** What the race adds to a watch's report. */
  result(rows: Row[]): Pick<WatchReport, 'rows' | 'unshadowed'> {
    const { unprotected } = this.race.record();
    return { rows: rows.map(withoutValues), ...(unprotected && { unshadowed: unprotected.calls }) };
  }

  /** The view for the console, which alone shows live values and says what to type next. */
  view(given: Row[]): View {
    const { calls, racers, shadow, unprotected, stepMs } = this.race.record();
    const rows = given.map(withValues);
    const skipped = unshadowedLines(unprotected?.calls, unprotected?.obstacle);
    if (rows.length === 0) {
      const failures = racers.flatMap(({ name, error }) =>
        error ? `${named(name)} failed: ${quoted(consoleVersion(`${error.name}: ${error.message}`))}` : [],
      );
      const step =
        skipped.length > 0
          ? 'Race without shadow, if the rivals are safe to use.'
          : 'A race needs some 20 calls or more: use the app.';
      const finding = `No verdict yet, after ${counted(calls, 'call')}. ${step}`;
      return { ...sentenceView(finding), details: skipped, footnotes: failures };
    }
    const view = comparisonView(rows, { labels: withoutHeads(rows.map(({ name }) => name)) });
    const check =
      !shadow && rows[0]?.unchecked ? ' If they have no effects, {shadow: true} compares their results.' : '';
    const isTooQuick = rows.every(({ nsPerCall }) => (nsPerCall ?? 0) < TOO_QUICK_STEPS * stepMs * 1e6);
    const next = rows.some((row) => hasNote(row, 'few-samples'))
      ? isTooQuick
        ? TOO_QUICK
        : 'Go on using the app, and then call .report().'
      : `For a pull request: ${quoted(`copy(${installedName() ?? 'timer'}.format(w.stop(), 'markdown'))`)}`;
    return {
      ...view,
      details: [...view.details, `Timed on ${counted(calls, 'live call')}.${check}`, ...skipped],
      footnotes: [...view.footnotes, next],
    };
  }
}
