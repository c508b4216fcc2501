// The four ways to supply arguments: `args`, a list of inputs, a function that makes them, and `vary`.
import { asTheyWere, Copier } from '../../common/copies/copier.ts';
import { untranslated } from '../../common/copies/object-state.ts';
import { Snapshot } from '../../common/copies/snapshot.ts';
import { sameResult } from '../../common/values/equal.ts';
import { isArray } from '../../common/values/kind.ts';
import { liveArgumentsText } from '../../common/values/live-text.ts';
import { previewArguments } from '../../common/values/preview.ts';
import type { LiveCalls } from '../../types/live.ts';
import type { Advice } from '../advice.ts';
import { toArgumentList } from '../check/args.ts';
import { callHook } from '../session/outcome.ts';
import type { Session } from '../session/session.ts';
import { orderOf } from './order.ts';
import { ownInput, type Supply } from './supply.ts';
import { LookAlikes } from './vary/look-alikes.ts';

/** Reading this many objects of an input is enough to estimate its size. */
const MAX_WEIGHED_OBJECTS = 40_000;
const COMPARED_LOOK_ALIKES = 16;
/** If more look-alikes were made ahead, they would fall out of the processor's cache before their call. */
const MAX_VARIED_BYTES = 1.5e6;

export function supplyFor({ caller, settings, advice }: Session, args: unknown[], live?: LiveCalls): Supply {
  const { inputs, vary } = settings;
  if (isArray(inputs)) return listed(caller, inputs, live);
  if (inputs) return generated(`${caller}: inputs`, inputs as (index: number) => unknown, settings.timeout);
  return vary ? varied(caller, args, advice) : fixed(args);
}

function fixed(args: unknown[]): Supply {
  return { lists: [args], typical: args, varies: false, compared: 1, input: ownInput };
}

function listed(caller: string, inputs: unknown[], live?: LiveCalls): Supply {
  const order = orderOf(inputs.length);
  const lists = order.map((index) => toArgumentList(`${caller}: inputs[${index}]`, inputs[index]));
  return {
    lists,
    receivers: live?.receivers && order.map((index) => live.receivers?.[index]),
    live: live && { results: order.map((index) => live.results[index]) },
    typical: lists.reduce((longest, list) => (list.length > longest.length ? list : longest)),
    varies: true,
    compared: lists.length,
    input: ownInput,
    describe(index) {
      const args = ownInput(index, { lists });
      const text = previewArguments(args);
      return `inputs[${order[index % lists.length]}] ${live ? liveArgumentsText(args, text) : text}`;
    },
  };
}

function generated(label: string, make: (index: number) => unknown, timeoutMs: number): Supply {
  let first: { snapshot: Snapshot; asMade: unknown[] } | undefined;
  const firstAgain = (): unknown[] | undefined =>
    !first || first.snapshot.changes().some(({ source }) => !first?.snapshot.copyable.has(source))
      ? undefined
      : asTheyWere(supply.typical, first.snapshot);
  const supply: Supply = {
    lists: [[]],
    typical: [],
    varies: true,
    made: { bytes: 0 },
    compared: 1,
    *input(index) {
      const args = toArgumentList(label, yield* callHook(label, () => make(index), timeoutMs));
      if (!first) {
        const snapshot = new Snapshot(args, { limit: MAX_WEIGHED_OBJECTS });
        const copier = Copier.of(snapshot.copyable.values(), false);
        first = { snapshot, asMade: args.map(copier.copy()) };
        Object.assign(supply, { typical: args, made: { bytes: copier.bytes } });
      } else if (index === 0 && !sameResult(args, first.asMade)) Object.assign(supply, { firstAgain });
      return args;
    },
  };
  return supply;
}

/** The user's own arguments are the first look-alike. */
function varied(caller: string, args: unknown[], advice: Advice): Supply {
  const lookAlikes = new LookAlikes(caller, args, advice);
  if (!lookAlikes.example) return { ...fixed(args), lookAlike: null };
  return {
    ...fixed(args),
    varies: true,
    made: { bytes: lookAlikes.bytes, maxHeldBytes: MAX_VARIED_BYTES },
    compared: COMPARED_LOOK_ALIKES,
    lookAlike: lookAlikes.example,
    input(index, provision) {
      if (index === 0) return ownInput(0, provision);
      const copier = provision.copierFor?.(args);
      return lookAlikes.make(index, copier && (lookAlikes.keepsObjects ? copier.copy() : untranslated));
    },
    describe: (index) =>
      index > 0 ? `the look-alike ${previewArguments(lookAlikes.make(index))}` : undefined,
    advice: ` It may need valid input. ${advice.listInputs}`,
  };
}
