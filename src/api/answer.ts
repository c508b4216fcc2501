// Takes a job to its printed answer. With a debugger attached that comes from a worker if the job can move, and else
// from the page once DevTools has been closed.
import { debuggerIsAttached, POLL_MS } from '../common/host/debugger.ts';
import { inPage } from '../common/host/engine.ts';
import { after, hostNow } from '../common/host/globals.ts';
import { describeError } from '../common/values/error.ts';
import { tagOf } from '../common/values/kind.ts';
import { withoutValues, withValues } from '../common/values/live-text.ts';
import { adviceWith, devToolsAdvice, REPLAY_ADVICE } from '../engine/advice.ts';
import type { Sample } from '../engine/analyse/rows.ts';
import type { Settings } from '../engine/check/options.ts';
import type { Steps } from '../engine/session/driver.ts';
import { Session } from '../engine/session/session.ts';
import { needsAnotherCall } from '../report/doubt.ts';
import { printView, say } from '../report/print.ts';
import { quoted } from '../report/quoting.ts';
import { hasNote, type View } from '../report/view.ts';
import type { Note, Row } from '../types/api.ts';
import { announcement, waitMsOf } from './announcement.ts';
import { cellsIn, type OnProgress, rowsOf, type TimingJob, timeJob } from './job.ts';
import { bracketMicrotasks, withLeftover } from './leftover-work.ts';
import { type PassedTrial, tryMoving } from './move/trial.ts';
import { hasWorker, timeInWorkers } from './move/worker.ts';
import { briefInRepl } from './repl.ts';

const WAIT_FOR_CLOSING_MS = 60_000;
/** Of the duration: the most that a trial and the run after it take together, and the least that the run gets. */
const [TOTAL_SHARE, LEAST_SHARE] = [1.1, 0.5];

const AWAITING_WORKER: Note = {
  code: 'debugger',
  bias: 'high',
  message: devToolsAdvice(
    'A worker will write its answer into these rows. To wait for it, use await timer.timeAsync(…).',
  ),
};

/** A trial's row claims no verdict, and of its notes only that on how to read its figure. */
function provisional(row: Row): Row {
  const notes = [...row.notes.filter(({ code }) => code === 'floor'), AWAITING_WORKER];
  return row.error ? row : { ...row, verdict: 'unsure', notes };
}

/** Where closing DevTools would bring no verdict, the `debugger` note must not promise one. */
function withoutClosingStep(row: Row): Row {
  const message = devToolsAdvice('').trim();
  return { ...row, notes: row.notes.map((note) => (note.code === 'debugger' ? { ...note, message } : note)) };
}

/** Rivals that have slowed each other in a trial are slow from the start of any later run in the page, which hides the sign. */
function withInterferenceFrom(samples: Sample[], job: TimingJob): TimingJob {
  const subjects = job.subjects.map((subject, i) => ({
    ...subject,
    notes: (): Note[] => samples[i]?.row.notes.filter(({ code }) => code === 'interference') ?? [],
  }));
  return { ...job, subjects };
}

/** What differs between the public calls. */
export interface Presenter {
  /** What is timed, as in "2 functions on 100 inputs". */
  what(): string;
  viewOf(rows: Row[], samples: Sample[]): View;
  /** Is told the share done, of a run that prints. */
  onProgress?: OnProgress;
  alwaysAsync?: boolean;
  /** Prepares for timing the job again later. The function returned is called after that. */
  prepare?(): () => void;
}

/** How many jobs have been announced. An answer that comes after a later one's announcement must say what it is for. */
let announced = 0;

class JobRun {
  /** The caller may hold these already, so a better answer is written into them. */
  private readonly rows: Row[] = [];
  private shareDone = 0;
  private place = 0;

  constructor(
    private readonly caller: string,
    private readonly settings: Settings,
    private job: TimingJob,
    private readonly presenter: Presenter,
  ) {}

  start(): Row[] | Promise<Row[]> {
    const { callback, setup, teardown, reset, inputs } = this.settings;
    const { subjects, grid } = this.job;
    const called = [...subjects.map(({ fn }) => fn), setup, teardown, reset, inputs, grid?.makeArgs];
    // Knowing this up front lets a run queue behind others before it calls anything.
    const async =
      this.presenter.alwaysAsync || callback || called.some((fn) => tagOf(fn) === 'AsyncFunction');
    const session = this.newSession(this.settings.duration);
    return session.run(this.firstSteps(session), !!async);
  }

  private *firstSteps(session: Session): Steps<Row[]> {
    const { calls, clock, worker, memory, quiet, duration } = this.settings;
    if (!quiet) {
      this.place = ++announced;
      say(announcement(this.presenter.what(), this.job, this.settings));
    }
    // A worker can't tell how much memory is in use, and a replay needs the app.
    const mayMove = hasWorker() && worker !== false && !calls && !clock && !memory && !this.job.live;
    if (!mayMove || !session.debugged) return yield* this.finalSteps(session);
    const start = hostNow();
    const { shipment, samples, slack } = yield* tryMoving(session, this.job);
    const passed = shipment && { shipment, samples, slack };
    this.job = withInterferenceFrom(samples, this.job);
    const leftMs = TOTAL_SHARE * duration - (hostNow() - start) / cellsIn(this.job);
    const rest = Math.min(duration, Math.max(LEAST_SHARE * duration, leftMs));
    // Nobody would see a later answer to a plain call that prints nothing.
    if (!passed || session.wentAsync || quiet)
      return yield* this.finalSteps(
        session.variant({ duration: rest }),
        session.wentAsync ? passed : undefined,
      );
    this.inBackground(rest, (later) => this.finalSteps(later, passed));
    return this.write(rowsOf(samples, session).map(provisional));
  }

  private *finalSteps(session: Session, passed?: PassedTrial): Steps<Row[]> {
    const onProgress = (share: number): void => {
      // The page starts anew if the worker fails.
      this.shareDone = Math.max(this.shareDone, share);
      this.settings.onProgress?.(this.shareDone);
      if (!this.settings.quiet) this.presenter.onProgress?.(this.shareDone);
    };
    const moved = passed && (yield* timeInWorkers(session, passed, onProgress));
    const timeLeftover = session.mayWait ? undefined : bracketMicrotasks(this.settings.clock);
    const samples = moved ?? (yield* timeJob(session, this.job, onProgress));
    const rows = rowsOf(samples, session).map((row): Row => (moved ? { ...row, timedIn: 'worker' } : row));
    const isHopeless = rows.some(({ notes }) => notes.some(needsAnotherCall));
    const final = isHopeless && inPage() ? rows.map(withoutClosingStep) : rows;
    this.write(final);
    if (!session.wentAsync) timeLeftover?.().then((ms) => this.correctFor(ms, samples));
    onProgress(1);
    if (this.settings.quiet) return this.rows;
    if (announced > this.place) say([`The answer for ${this.subject}:`]);
    this.print(final, samples);
    if (this.mayRetime && !isHopeless && rows.some((row) => hasNote(row, 'debugger')))
      this.retimeWhenClosed();
    return briefInRepl(this.rows);
  }

  /** Takes the verdict back if the run turns out to have left `leftMs` of work behind. */
  private correctFor(leftMs: number, samples: Sample[]): void {
    const rows = withLeftover(this.rows, leftMs);
    if (!rows) return;
    this.write(rows);
    if (!this.settings.quiet)
      say([`A correction for ${this.subject}:`, ...this.presenter.viewOf(rows, samples).findings], true);
  }

  /** Outside a page a timer would keep the process alive. With `calls`, no more than those may be made. */
  private get mayRetime(): boolean {
    return inPage() && !this.settings.quiet && !this.settings.calls;
  }

  private retimeWhenClosed(deadline = hostNow() + WAIT_FOR_CLOSING_MS): void {
    after(POLL_MS, () => {
      if (this.settings.signal?.aborted) return;
      if (!debuggerIsAttached())
        this.inBackground(this.settings.duration, (later) => this.retimeSteps(later));
      else if (hostNow() < deadline) this.retimeWhenClosed(deadline);
    });
  }

  private *retimeSteps(session: Session): Steps<void> {
    const { live } = this.job;
    const undo = this.presenter.prepare?.();
    try {
      // The app's calls may have been timed under the debugger, so their times say nothing of this replay.
      const samples = yield* timeJob(session, { ...this.job, live: live && { ...live, times: undefined } });
      if (session.debugged) {
        say([`DevTools was opened before ${this.subject} had been timed again. ${this.closingStep}`]);
        this.retimeWhenClosed();
        return;
      }
      say([`With DevTools closed, ${this.subject}:`]);
      const rows = rowsOf(samples, session);
      this.write(rows);
      this.print(rows, samples);
    } finally {
      undo?.();
    }
  }

  /** For steps that come after the call has returned, so that a failure has nobody to be thrown to. */
  private inBackground(duration: number, steps: (session: Session) => Steps<unknown>): void {
    const session = this.newSession(duration);
    (session.run(steps(session), true) as Promise<unknown>).catch((error) => {
      if (!this.settings.signal?.aborted)
        say([`Timing ${this.subject} failed: ${quoted(describeError(error).message)}`]);
    });
  }

  private newSession(duration: number): Session {
    const step = this.mayRetime
      ? this.closingStep
      : 'Put the call in setTimeout(() => …, 5000), and close DevTools.';
    const advice = { ...adviceWith(step), ...(this.job.live && REPLAY_ADVICE) };
    return new Session(this.caller, { ...this.settings, duration }, undefined, advice);
  }

  private print(rows: Row[], samples: Sample[]): void {
    printView(this.presenter.viewOf(this.job.live ? rows.map(withValues) : rows, samples));
  }

  private write(rows: Row[]): Row[] {
    for (const [i, row] of rows.entries()) {
      const held = this.rows[i] ?? ({} as Row);
      for (const key of Object.keys(held)) Reflect.deleteProperty(held, key);
      this.rows[i] = Object.assign(held, this.job.live ? withoutValues(row) : row);
    }
    return this.rows;
  }

  private get subject(): string {
    const { title } = this.settings;
    return title ? quoted(title) : this.presenter.what();
  }

  private get closingStep(): string {
    const seconds = Math.ceil((waitMsOf(this.job, this.settings).all + POLL_MS) / 1e3) + 1;
    return `Close DevTools for ${seconds} s within the next minute, and the answer will be here when you reopen it.`;
  }
}

export const answer = (...parts: ConstructorParameters<typeof JobRun>): Row[] | Promise<Row[]> =>
  new JobRun(...parts).start();
