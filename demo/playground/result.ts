// Draws the last result.
import { format } from 'timer-js';
import type { Result } from './comparison.ts';
import { byId } from './dom.ts';
import { orTell } from './notice.ts';

export function showResult(result?: Result): void {
  byId('empty').hidden = !!result;
  byId('result').hidden = true;
  orTell("The result can't be shown", () => {
    if (!result) return;
    const { report, outdated } = result;
    // The report escapes all that it is given.
    byId('report').innerHTML = format(report.rows, 'html');
    byId('engine').textContent = `Timed in ${report.environment.engine} ${report.environment.version}`;
    byId('outdated').hidden = !outdated;
    byId('result').hidden = false;
  });
}

/** On a narrow screen the result is below the code. */
export function revealResult(): void {
  byId('report').scrollIntoView({ block: 'nearest' });
  // If not all of it fits, the conclusion matters most.
  byId('report').querySelector('p')?.scrollIntoView({ block: 'nearest' });
}
