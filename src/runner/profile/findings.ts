// From a bench's profiles to what the report says of it. Shares come from them, and the whole from the timing.
import { isAbsolute } from 'node:path';
import { meanOf } from '../../common/math.ts';
import { shownPath } from '../errors.ts';
import { straying } from '../judge/sequence.ts';
import { frameKey } from '../protocol/frames.ts';
import type { Frame, Profile } from '../protocol/messages.ts';
import type { FunctionChange, FunctionCost, Profiled, Spot } from '../report.ts';
import { surelyChanged } from './changes.ts';
import { LEAST_PAIRS, type Take } from './recording.ts';
import { COLLECTOR, functionsIn, shareOf, type Tally, tally } from './tally.ts';
import { twinsOf } from './twins.ts';

const MOST_LISTED = 8;
const LEAST_SHARE = 0.01;
/** In each process. Fewer put even the slowest function's share in doubt. */
const LEAST_SAMPLES = 20;
/** Of the change that the timing found. */
const LEAST_RECURRING = 1 / 3;

const TOO_FEW = {
  profile: [],
  profileNote:
    'Its calls ran too briefly to be sampled. Raise or drop the option "calls", or move work out of its hooks.',
};
const NOT_AGAIN = {
  profile: [],
  profileNote:
    'No function surely changed, and the change hardly showed under the profiler, where the bench runs alone.',
};

const spotOf = ({ name, path, line }: Frame): Spot => ({
  name: name || '(anonymous)',
  file: isAbsolute(path) ? shownPath(path) : path,
  line,
});

const meanShare = (tallies: Tally[], id: string): number => meanOf(tallies.map((one) => shareOf(one, id)));
const tooFew = (tallies: Tally[]): boolean => meanOf(tallies.map(({ samples }) => samples)) < LEAST_SAMPLES;

export const sideOf = (takes: Take[], side: number): Profile[] =>
  takes.map(({ profiles }) => profiles[side] as Profile);

/** The collector is always among them. */
export function slowest(takes: Take[], wholeNs: number): Profiled<FunctionCost> {
  const tallies = sideOf(takes, 0).map((profile) => tally(profile));
  if (tooFew(tallies)) return TOO_FEW;
  const ranked = [...functionsIn(tallies).set(frameKey(COLLECTOR), COLLECTOR)]
    .map(([id, frame]) => ({ frame, share: meanShare(tallies, id) }))
    .sort((a, b) => b.share - a.share);
  return {
    profile: ranked
      .filter(({ frame, share }, i) => frame === COLLECTOR || (i < MOST_LISTED && share >= LEAST_SHARE))
      .map(({ frame, share }) => ({ ...spotOf(frame), nsPerCall: share * wholeNs })),
  };
}

/** A process that fell into a slow state would hide any change, among so few. */
function withoutStrays(takes: Take[]): Take[] {
  const sides = straying(takes.map(({ ratio }) => Math.log(ratio)));
  const usual = takes.filter((_, i) => sides[i] === 0);
  return usual.length < LEAST_PAIRS ? takes : usual;
}

export function changed(
  all: Take[],
  whole: { baseNs: number; headNs: number },
  inHead: (path: string) => string,
): Profiled<FunctionChange> {
  const takes = withoutStrays(all);
  const [now, before] = [sideOf(takes, 0), sideOf(takes, 1)];
  const framesOf = (profiles: Profile[]): Frame[] => profiles.flatMap(({ frames }) => frames);
  const twins = twinsOf(framesOf(before), framesOf(now), inHead);
  const [heads, bases] = [now.map((one) => tally(one)), before.map((one) => tally(one, twins))];
  if (tooFew(heads) || tooFew(bases)) return TOO_FEW;
  const pairs = takes.map(({ ratio }, i) => ({ head: heads[i] as Tally, base: bases[i] as Tally, ratio }));
  const functions = functionsIn([...heads, ...bases]);
  const profile = surelyChanged(pairs)
    .flatMap(([id, gap]) => {
      const [baseNs, headNs] = [meanShare(bases, id) * whole.baseNs, meanShare(heads, id) * whole.headNs];
      // The timing must not say otherwise.
      return (headNs - baseNs) * gap > 0 ? { ...spotOf(functions.get(id) as Frame), baseNs, headNs } : [];
    })
    .sort((a, b) => Math.abs(b.headNs - b.baseNs) - Math.abs(a.headNs - a.baseNs));
  const recurred = meanOf(takes.map(({ ratio }) => Math.log(ratio))) / Math.log(whole.headNs / whole.baseNs);
  return profile.length === 0 && recurred < LEAST_RECURRING ? NOT_AGAIN : { profile };
}
