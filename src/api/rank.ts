// `watch` on an object or on modules: which function takes the time?
import type { Clock } from '../common/host/clock.ts';
import { debuggerIsAttached } from '../common/host/debugger.ts';
import { inPage } from '../common/host/engine.ts';
import { counted, isIdentifier, whatIs } from '../common/text/wording.ts';
import { type Keyed, orElse } from '../common/values/kind.ts';
import { printView, say } from '../report/print.ts';
import { named, quoted } from '../report/quoting.ts';
import { culpritOf, NOTABLE_SHARE, rankingView, unseenShare } from '../report/ranking.ts';
import { listed } from '../report/view.ts';
import type { RankedReport, RankingWatch } from '../types/api.ts';
import type { BusyTime } from '../watch/busy-time.ts';
import { asInternalWork } from '../watch/internal-work.ts';
import { Ranker } from '../watch/ranker.ts';
import { keepListenersRemovable } from '../watch/sites/listeners.ts';
import { blankModuleSite, type ModuleFunction, ModuleSite } from '../watch/sites/module-site.ts';
import { functionsIn, onNewFunction, pathTest } from '../watch/sites/modules.ts';
import { sitesOn } from '../watch/sites/targets.ts';
import { FunctionSite } from '../watch/sites/wrapper.ts';
import { globalName, installedName } from './install.ts';
import { onPauses } from './pauses.ts';

/** A ranking prints by itself once a function has taken this long, or the page has been busy this long. */
const [MIN_TOLD_MS, MIN_TOLD_BUSY_MS] = [5, 200];

/** The rankings that are running: what each covers, and how to end it. */
const running: Set<{ covers: (target: unknown, fullName: string) => boolean; end: () => void }> =
  /* @__PURE__ */ new Set();

/** A ranking would add to the time of every function that a raced one calls. Returns whether there was one. */
export function endRankingsOf(target: unknown, fullName: string): boolean {
  const found = [...running].filter(({ covers }) => covers(target, fullName));
  for (const { end } of found) end();
  return found.length > 0;
}

const literal = (text: string): string => (/^[^'\\]*$/.test(text) ? `'${text}'` : JSON.stringify(text));

/** Without a `name` it shows the form of the call, since no function stands out. */
function nextLine(target: Keyed | string, name?: string): string {
  if (name?.endsWith('.svelte#effects'))
    return "Those are the component's markup and effects. To time a part of them, make it a function of its script.";
  const holder = typeof target === 'string' ? '' : globalName((value) => value === target);
  const object = holder === '' ? '' : `${holder && isIdentifier(holder) ? holder : 'object'}, `;
  const typed = name ?? (object ? 'name' : '#name');
  const key = /^Symbol\(Symbol\.\w+\)$/.test(typed) ? typed.slice(7, -1) : literal(typed);
  const which = name ? named(name.slice(name.indexOf('#') + 1)) : 'any of them';
  return `To time a rewrite of ${which}, define mine and type: ${quoted(`w = ${installedName() ?? 'timer'}.watch(${object}${key}).race({ mine })`)}`;
}

/** Says where the time that no watched function took probably went, and which tool will show it. */
function whereElse(target: Keyed | string, { ms, layoutMs }: BusyTime, unseen: number): string {
  const next = inPage()
    ? "To see it, record the same steps in DevTools' Performance panel, and open Bottom-up."
    : 'To see it, run the program with node --cpu-prof, and open the profile in DevTools.';
  if (layoutMs > (unseen * ms) / 2) return `Most of the rest was style, layout and paint. ${next}`;
  const code =
    typeof target === 'string' ? 'packages, nested functions' : "code outside the object's methods, packages";
  return `The rest is probably in ${code} or ${inPage() ? 'layout' : 'Node itself'}. ${next}`;
}

/** A ranking that has started, and the clean-up that must follow its end. */
type Started = [ranking: Ranker, cleanUp: () => void];

function startOnModules(clock: Clock, glob: string): Started {
  const functions = functionsIn(glob);
  const ranking = Ranker.calibrated(clock, blankModuleSite());
  const fits = pathTest(glob);
  const add = (found: ModuleFunction): void => void (fits(found) && ranking.add(new ModuleSite(found)));
  functions.forEach(add);
  onNewFunction.add(add);
  return [ranking, () => onNewFunction.delete(add)];
}

function startOnObject(clock: Clock, object: Keyed): Started {
  const sites = sitesOn(object);
  const ranking = Ranker.calibrated(clock, new FunctionSite(() => {}));
  const refused = sites.filter((site) => !ranking.add(site)).map(({ name }) => named(name));
  if (refused.length === sites.length) {
    ranking.stop();
    throw new TypeError(
      `watch: no method of ${orElse(() => whatIs(object), 'the object')} can be replaced, as it is frozen or read-only, or is a module. For an instance, try its class's prototype. For a module, use timer-js/vite.`,
    );
  }
  if (refused.length > 0) say([`${listed(refused)} can't be replaced, and won't be watched.`]);
  return [ranking, keepListenersRemovable()];
}

export function rank(clock: Clock, target: Keyed | string): RankingWatch {
  // A report that is printed once DevTools has been closed must be text, so it must be known that it was open.
  if (inPage()) debuggerIsAttached();
  const [ranking, cleanUp] =
    typeof target === 'string' ? startOnModules(clock, target) : startOnObject(clock, target);
  const report = (): RankedReport[] =>
    asInternalWork(() => {
      const busy = ranking.busyTime();
      const figures = ranking.figures(busy);
      const reports = figures.map((one) => one.report);
      const view = rankingView(reports);
      const [top] = figures;
      const unseen = unseenShare(reports) ?? 0;
      const found = top && top.report.selfMs > 0 && (top.report.busyShare ?? 1) >= NOTABLE_SHARE;
      const tooQuick = figures.flatMap((one) => (one.tooQuick ? named(one.report.name) : []));
      const lines = [
        busy &&
          busy.ms > 0 &&
          unseen >= NOTABLE_SHARE &&
          !culpritOf(reports) &&
          whereElse(target, busy, unseen),
        tooQuick.length > 0 &&
          `Most calls of ${listed(tooQuick)} were too quick to time, so their time counts as their callers'.`,
        found &&
          top.rough &&
          'It makes so many quick calls that the watch took longer than they did, so its time is rough.',
        figures.some(({ waits }) => waits) &&
          'Self time leaves out what an async function does after its first await.',
        top && top.report.calls > 0 && nextLine(target, found ? top.report.name : undefined),
      ];
      printView({ ...view, details: [...view.details, ...lines.filter((line) => typeof line === 'string')] });
      return reports;
    });
  const own = {
    covers: (other: unknown, fullName: string): boolean =>
      typeof target === 'string'
        ? ranking.sites.some((site) => site.fullName === fullName)
        : other === target,
    end(): void {
      running.delete(own);
      cleanUp();
      const stuck = ranking.stop().map(({ name }) => named(name));
      if (stuck.length > 0)
        say([
          `The object no longer lets ${listed(stuck)} be put back, so the wrappers stay, and only pass calls on.`,
        ]);
    },
  };
  running.add(own);
  let toldOf: string | undefined;
  onPauses(
    () => (ranking.stopped ? undefined : ranking.calls),
    () => {
      const busy = ranking.busyTime();
      const reports = ranking.figures(busy).map((one) => one.report);
      const [top] = reports;
      const news = (top?.busyShare ?? 1) < NOTABLE_SHARE ? 'none' : `${top?.name} ${!!culpritOf(reports)}`;
      if (!top || news === toldOf || (top.selfMs < MIN_TOLD_MS && (busy?.ms ?? 0) < MIN_TOLD_BUSY_MS)) return;
      toldOf = news;
      report();
    },
  );
  const more = typeof target === 'string' ? ', and those that load later' : '';
  say([
    `Watching ${counted(ranking.sites.length, 'function')}${more}. Use the app, and then ${inPage() ? 'pause to see the ranking' : 'call .stop()'}.`,
  ]);
  return {
    report,
    stop() {
      asInternalWork(own.end);
      return report();
    },
  };
}
