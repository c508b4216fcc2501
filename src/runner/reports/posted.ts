// What CI posts must be safe to show to anyone, and must fit in a comment.
import type { Note } from '../../types/api.ts';
import type { Change, Report, SuiteReport } from '../report.ts';

/** These notes may quote a result. */
const WITHOUT_VALUES: Partial<Record<Note['code'], string>> = {
  'different-result': 'Results differ, and the terminal says how. Check that they do the same job.',
  'shared-state': 'Its calls change state that later calls meet. The terminal says how, and what to do.',
};

/** A bench may return a secret, such as a config with a token from the environment. */
export function withoutValues(report: Report): Report {
  const suites = report.suites.map((suite) => ({
    ...suite,
    changes: suite.changes?.map((change) => ({ ...change, results: undefined })),
    rows: suite.rows.map((row) => ({
      ...row,
      preview: '',
      lookAlike: row.lookAlike ? undefined : row.lookAlike,
      notes: row.notes.map((note) => ({ ...note, message: WITHOUT_VALUES[note.code] ?? note.message })),
      runtimeChange: row.runtimeChange && { ...row.runtimeChange, results: undefined },
    })),
  }));
  return { ...report, suites };
}

/** Higher for a bench that the reader needs more: by the gate, and then by the size of its change. */
function weightOf({ tripsGate, clearsGate, verdict, ratio }: Change): number {
  const size = Math.abs(Math.log(ratio ?? 1));
  const signs = [/slower|faster/.test(verdict), clearsGate === false, verdict === 'failed', !!tripsGate];
  return signs.lastIndexOf(true) + size / (1 + size);
}

/** The suites with only the `count` benches that matter most. */
export function abridged(suites: SuiteReport[], count: number): SuiteReport[] {
  const timed = suites.flatMap(({ changes = [] }) => changes.filter(({ untouched }) => !untouched));
  const kept = new Set(timed.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, count));
  return suites.flatMap(({ rows, changes = [], ...suite }) => {
    const isKept = (_: unknown, i: number): boolean => kept.has(changes[i] as Change);
    return changes.some(isKept)
      ? { ...suite, rows: rows.filter(isKept), changes: changes.filter(isKept) }
      : [];
  });
}
