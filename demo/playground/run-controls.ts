// Run, Stop and the progress bar.
import { format } from 'timer-js';
import { type StoredReport, sameComparison } from './comparison.ts';
import { byId, onClick } from './dom.ts';
import { orTell, tell } from './notice.ts';
import { type Problems, rowNames } from './program.ts';
import { revealResult } from './result.ts';
import { withHint } from './sandbox/hints.ts';
import { timeInSandboxes } from './sandbox/host.ts';
import type { Workspace } from './workspace.ts';

export function setUpRunControls(workspace: Workspace): void {
  const progress = byId<HTMLProgressElement>('progress');
  let running: AbortController | undefined;

  function setRunning(controller?: AbortController): void {
    const hadFocus = byId('controls').contains(document.activeElement);
    running = controller;
    byId('run').toggleAttribute('disabled', !!controller);
    byId('stop').toggleAttribute('disabled', !controller);
    // Stop is one Tab away. With the focus on it, a second Enter would end the run.
    if (hadFocus) byId(controller ? 'controls' : 'run').focus({ preventScroll: true });
    progress.value = 0;
  }

  async function run(): Promise<void> {
    if (running) return;
    const comparison = workspace.form.readRunnable();
    const showProblems = workspace.form.problemShower();
    const controller = new AbortController();
    setRunning(controller);
    tell(`Running, about ${comparison.cases.length} s…`, 'lasting');
    const onProgress = (share: number): void => {
      progress.value = share;
    };
    const ending = await timeInSandboxes(comparison, byId('stage'), onProgress, controller.signal)
      .catch((error) => (controller.signal.aborted ? undefined : Promise.reject(error)))
      .finally(setRunning);
    if (!ending) return tell('Stopped.');
    if (!Array.isArray(ending)) {
      const { setUpError: name, message } = ending;
      if (name) showProblems(new Map([['setup', `${name}: ${withHint({ name, message })}`]]));
      throw new Error(name ? 'the set-up code failed' : String(message));
    }
    const rows = ending.map(({ row }) =>
      row.error ? { ...row, error: { ...row.error, message: withHint(row.error) } } : row,
    );
    const report: StoredReport = JSON.parse(format(rows, 'json'));
    const failures = runtimeProblems(report, rowNames(comparison.cases));
    showProblems(failures);
    if (failures.size > 0) tell('Finished, with errors shown beside their cases.', 'error');
    else tell('Finished.');
    const edited = workspace.form.read();
    workspace.setResult({
      report,
      outdated: !sameComparison({ ...edited, name: comparison.name }, comparison),
    });
    // An error has been brought into view already, and an editor that is being typed in must stay there.
    if (failures.size === 0 && sameComparison(edited, comparison)) revealResult();
  }

  const start = (): Promise<void> => orTell('Nothing was timed', run);
  onClick('run', start);
  onClick('stop', () => running?.abort());
  workspace.addEventListener('replace', () => running?.abort());
  // In the capture phase, because the editor has its own use for this key.
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    start();
  };
  addEventListener('keydown', onKey, true);
}

function runtimeProblems({ rows }: StoredReport, names: string[]): Problems {
  return new Map(
    rows.flatMap(({ name, error }) =>
      error ? [[names.indexOf(name), `${error.name}: ${error.message}`] as const] : [],
    ),
  );
}
