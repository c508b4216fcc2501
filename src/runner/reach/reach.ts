// Which benches a change can reach. When in doubt, it can.

import type { Planned } from '../listing.ts';
import type { Footprint } from '../protocol/messages.ts';
import { memoized } from '../protocol/paths.ts';
import { type Mismatch, TrailPair } from './differences.ts';
import type { SavedScripts } from './scripts.ts';
import { idOf, type Survey, type Trail, type Visit, visitOf } from './survey.ts';

/** Each finds at least one more bench in every process, and takes as long as the first. */
const MOST_ROUNDS = 4;

export type SurveyPair = [head: Survey, base: Survey];

/** What a survey has found of one bench. */
export interface Reach {
  /** Empty if the change does not reach it. */
  differences: Mismatch[];
  /** Those in its calls, which leaves out loading and hooks. */
  inCalls: Mismatch[];
  /** What an earlier bench of its process reached. That may have left a result which this one would have worked out. */
  behind?: Mismatch;
  visit?: Visit;
}

/** What the timing and the report need of that. */
export interface BenchReach {
  /** With `--affected`: one thing that it reaches, or else how many calls showed that there is none. */
  reaches?: string;
  untouchedIn?: number;
  /** The names of the changed functions that its calls run. */
  changedFunctions: string[];
}

const doubt = (name: string): Reach => ({ differences: [{ kind: 'unseen', path: '', name }], inCalls: [] });

export class Reaches {
  private readonly found = new Map<string, Map<string, Reach>>();
  private readonly pairs = new Map<Trail, Map<Trail, TrailPair>>();

  /** `countsLoading` says whether a comparison's figures include the loading of modules. */
  constructor(
    private readonly saved: SavedScripts,
    private readonly countsLoading: (planned: Planned) => boolean,
  ) {}

  of(planned: Planned, bench: string): Reach | undefined {
    return this.found.get(idOf(planned))?.get(bench);
  }

  /** `mayTrim` is given with `--affected`, and says whether the surveys cover all that the timing will run. */
  summaryOf(planned: Planned, bench: string, mayTrim?: boolean): BenchReach {
    const { differences = [], inCalls = [], behind, visit } = this.of(planned, bench) ?? {};
    const changedFunctions = inCalls.flatMap(({ kind, name = '' }) => (kind === 'function' ? name : []));
    const [first] = differences;
    if (mayTrim === undefined) return { changedFunctions };
    if (!first && !behind && visit && mayTrim) return { changedFunctions, untouchedIn: visit.calls };
    const doubtful = visit ? 'runs on several runtimes' : 'is declared differently in the base';
    const reaches = first
      ? reachText(first)
      : behind
        ? `follows a bench that ${reachText(behind)}`
        : doubtful;
    return { changedFunctions, reaches };
  }

  /** Returns the benches that were behind a change, and showed none themselves. */
  record(comparisons: Planned[], surveys: SurveyPair): Planned[] {
    return comparisons.flatMap((planned) => {
      const benches = planned.benches.filter(({ name }) => {
        const reach = this.reachOf(
          this.countsLoading(planned),
          ...(surveys.map((survey) => visitOf(survey, planned, name)) as [Visit?, Visit?]),
        );
        // The first survey is the longest.
        const visit = this.of(planned, name)?.visit ?? reach.visit;
        memoized(this.found, idOf(planned), () => new Map()).set(name, { ...reach, visit });
        return reach.behind && reach.differences.length === 0;
      });
      return benches.length > 0 ? { ...planned, benches } : [];
    });
  }

  /** Surveys those benches again without the others, until none is behind a change. */
  async clearUp(unclear: Planned[], survey: (comparisons: Planned[]) => Promise<SurveyPair>): Promise<void> {
    for (let round = 1, left = unclear; left.length > 0 && round < MOST_ROUNDS; round++)
      left = this.record(left, await survey(left));
  }

  private reachOf(countsLoading: boolean, head?: Visit, base?: Visit): Reach {
    if (!head || !base || head.error || base.error) return doubt('did not run to its end in a trial');
    const pair = memoized(
      memoized(this.pairs, head.trail, () => new Map<Trail, TrailPair>()),
      base.trail,
      () => new TrailPair(head.trail, base.trail, this.saved),
    );
    const inCalls = pair.differencesIn(head.own, base.own);
    const [now = [], before = []] = [head, base].map(({ trail: { footprints }, own }) =>
      footprints.slice(0, footprints.indexOf(own.at(-1) as Visit['setUp'])),
    );
    // A first call pays for reading all of a module that it loads. An earlier bench may have spared it that here.
    const loaded = (inHead: Footprint[], inBase: Footprint[]): Mismatch[] =>
      countsLoading
        ? pair.editedScriptsIn(
            inHead.filter((one) => one !== head.setUp),
            inBase.filter((one) => one !== base.setUp),
          )
        : [];
    return {
      differences: [
        ...pair.differencesIn([...head.own, head.setUp], [...base.own, base.setUp]),
        ...loaded(head.own, base.own),
      ],
      inCalls,
      behind: pair.differencesIn(now, before)[0] ?? loaded(now, before)[0],
      visit: head,
    };
  }
}

/** Completes a sentence about the bench, such as "It runs parse in src/parse.js". */
function reachText({ kind, path: whole, name, owner }: Mismatch): string {
  // Where a package manager stores a package is of no interest.
  const path = whole.replace(/^.*(?=node_modules[\\/])/, '');
  const inFile = `${name || `a function${owner ? ` of ${owner}` : ''}`} in ${path}`;
  switch (kind) {
    case 'function':
      return `runs ${inFile}`;
    case 'top-level':
      return `loads ${path}, whose top level has changed`;
    case 'script':
      return `loads ${path}, which has changed`;
    case 'file':
      return `reads ${path || '.'}`;
    case 'setting':
      return `depends on ${path || "vitest's config"}`;
    case 'branch':
      return `runs ${path ? inFile : 'generated code'} in only one of the trees`;
    default:
      return name as string;
  }
}
