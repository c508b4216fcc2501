// Gives each case a sandbox of its own, so that none changes how another is compiled, and lets them take turns.
import { Turns } from '../../../src/common/turns.ts';
import type { Comparison } from '../comparison.ts';
import { programBody } from '../program.ts';
import { type Ending, runInSandbox } from './host.ts';
import type { Assignment } from './messages.ts';
import { pageNamesIn } from './page-names.ts';

type LastWord = Exclude<Ending, { type: 'recorded' | 'reliant' }>;

export async function runInSandboxes(
  comparison: Comparison,
  stage: HTMLElement,
  onProgress: (share: number) => void,
  stop: AbortSignal,
): Promise<LastWord> {
  const body = programBody(comparison);
  const common = { programBody: body, seed: Math.random() * 2 ** 31, pageNames: pageNamesIn(body) };
  const failure = new AbortController();
  stop.addEventListener('abort', () => failure.abort());

  function inTurns(assignments: Assignment[]): Promise<Ending[]> {
    const turns = new Turns(assignments.length);
    const onTurn = (share: number, resume: () => void): void =>
      turns.wait({ stage: 0, at: share }, () => {
        if (share > 0) onProgress(share);
        resume();
      });
    return Promise.all(
      assignments.map(async (assignment) => {
        const job = { order: { ...common, assignment }, sandbox: comparison.sandbox };
        const ending = await runInSandbox(job, stage, onTurn, failure.signal);
        if (ending.type !== 'recorded' && assignments.length > 1) failure.abort();
        turns.leave();
        return ending;
      }),
    );
  }

  const together = async (reliant: number[]): Promise<LastWord> =>
    (await inTurns([{ reliant }]))[0] as LastWord;

  if (comparison.cases.length < 2) return together([]);
  const endings = await inTurns(comparison.cases.map((_, only) => ({ only })));
  const recordings = endings.flatMap((ending) => (ending.type === 'recorded' ? ending.recording : []));
  const [ending] =
    recordings.length === endings.length
      ? await inTurns([{ recordings }])
      : endings.filter(({ type }) => type !== 'recorded' && type !== 'stopped');
  if (ending?.type === 'reliant') return together(ending.reliant);
  return (ending as LastWord | undefined) ?? { type: 'stopped' };
}
