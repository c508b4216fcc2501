import { type Clock, probeClock } from '../common/host/clock.ts';
import { hostNow } from '../common/host/globals.ts';
import type { Callable, Keyed } from '../common/values/kind.ts';
import { printView, say } from '../report/print.ts';
import { named } from '../report/quoting.ts';
import { hasNote } from '../report/view.ts';
import { BYPASSED, mutedLine, RELOADED, watchView } from '../report/watch.ts';
import type { RankingWatch, Timer, Watch, WatchReport } from '../types/api.ts';
import { asInternalWork } from '../watch/internal-work.ts';
import { Recorder } from '../watch/recorder.ts';
import { argumentsShown, warmUpKeeping } from '../watch/sample/kept-call.ts';
import { keepListenersRemovable } from '../watch/sites/listeners.ts';
import { ModuleSite } from '../watch/sites/module-site.ts';
import { isGroup, siteOf, unpatchable } from '../watch/sites/targets.ts';
import { onPauses } from './pauses.ts';
import { LiveRace } from './race.ts';
import { endRankingsOf, rank } from './rank.ts';
import { replay } from './replay.ts';

function watchOne(clock: Clock, target: unknown, key?: PropertyKey): Watch {
  const site = siteOf(target, key);
  const { name } = site;
  const object = key === undefined ? undefined : target;
  // `watch.fn()` would get the watch for its `this`.
  const recorder = new Recorder(site, clock, (receiver) => (receiver === watch ? object : receiver));
  const bypassable = !(site instanceof ModuleSite);
  let { reloads } = site;
  let live: LiveRace | undefined;
  let releaseListeners: (() => void) | undefined;
  const start = (): void => {
    if (!recorder.start()) throw unpatchable(key as PropertyKey);
    releaseListeners?.();
    if (object) releaseListeners = keepListenersRemovable();
  };
  const report = (): WatchReport =>
    asInternalWork(() => {
      const figures = { name, ...recorder.histogram.figures() };
      const reloaded = site.reloads > reloads;
      if (live) {
        const rows = live.rows();
        if (!live.options.quiet) {
          const view = live.view(rows);
          const lines = [
            reloaded && RELOADED,
            bypassable && figures.calls === 0 && BYPASSED,
            mutedLine(recorder.mutedRejections),
          ];
          printView({ ...view, details: [...view.details, ...lines.filter((line) => line !== false)] });
        }
        return { ...figures, ...live.result(rows) };
      }
      const { slowest, innerCalls, lazy, mutedRejections, sample, stopwatch } = recorder;
      const { pending, overlapped } = stopwatch;
      const shown = typeof slowest === 'object' ? argumentsShown(slowest.asTheyWere(), false) : slowest;
      const seen = { innerCalls, lazy, mutedRejections, pending, overlapped, bypassable, reloaded };
      printView(watchView(figures, { ...seen, slowest: shown, stepMs: clock.stepMs, kept: sample.calls }));
      return figures;
    });
  /** Reports by itself when the race is settled, or a rival turns out wrong. */
  const reportOnPauses = (race: LiveRace): void => {
    let told = '';
    const tell = (): void => {
      const news = race
        .rows()
        .map((row) =>
          hasNote(row, 'different-result') ? 'wrong' : hasNote(row, 'few-samples') ? '' : row.verdict,
        )
        .join('');
      if (news && news !== told) report();
      told = news || told;
    };
    onPauses(() => (recorder.stopped || live !== race ? undefined : recorder.histogram.calls), tell);
  };
  const watch: Watch = {
    get fn(): Callable {
      return site.entry as Callable;
    },
    get inputs(): unknown[][] {
      return asInternalWork(() => recorder.sample.calls.map((call) => call.copy()));
    },
    report,
    stop() {
      const restored = recorder.stop();
      releaseListeners?.();
      const figures = report();
      if (!restored)
        say([
          'The object no longer lets the method be put back, so the wrapper stays, and only passes calls on.',
        ]);
      return figures;
    },
    compare: ((rivals?: unknown, options?: unknown) => replay(recorder, rivals, options)) as Watch['compare'],
    race: (rivals, options) =>
      asInternalWork(() => {
        const race = new LiveRace(site, clock, rivals, options);
        const ended = endRankingsOf(object, site.fullName);
        start();
        live = race;
        reloads = site.reloads;
        recorder.startRace(race.race);
        race.followDebugger(() => recorder.stopped || live !== race);
        if (race.options.quiet) return watch;
        say([race.announcement, ...(ended ? ['The ranking was stopped, as it would slow them.'] : [])]);
        reportOnPauses(race);
        return watch;
      }),
  };
  start();
  warmUpKeeping();
  say([
    `Watching ${named(name)}. ${site.automatic ? 'Use the app' : 'Have the app call .fn in its place'}, and then call .stop().`,
  ]);
  return watch;
}

export function watchOn(clock: Clock, target: unknown, key?: PropertyKey): Watch | RankingWatch {
  return asInternalWork(() =>
    isGroup(target, key) ? rank(clock, target as Keyed | string) : watchOne(clock, target, key),
  );
}

// As a caller's clock, so that a frozen one gives no figures rather than an error.
export const watch = ((target: unknown, key?: PropertyKey) =>
  watchOn(probeClock('watch', hostNow), target, key)) as Timer['watch'];
