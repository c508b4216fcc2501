// A function as the argument is often a slip: a rival that was left out of the list, or the maker of the data.
import { callbackUse } from '../../../common/source/calling.ts';
import { capacity } from '../../guard/wrong-calls.ts';
import type { Steps } from '../../session/driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';

/** What code asks of any value, to learn its kind. */
const HARMLESS_KEYS: PropertyKey[] = ['then', Symbol.toStringTag];

/** Whether `given` was never called, and was used as data or not at all. One more call shows it, if time allows. */
export function* ignoresFunction(runner: BatchRunner, given: object, mayCall: boolean): Steps<boolean> {
  const { text, results } = runner;
  const { settings } = runner.shared.session;
  const [name = ''] = text.parameters;
  const use = callbackUse(text, name);
  if (runner.failure) return use !== 'called' && use !== 'later';
  if (!text.native && capacity(text, settings) === 0) return true;
  if (Number.isNaN(results.last)) return !use;
  if (!mayCall || typeof results.last === 'function') return false;
  let [called, readAsData] = [false, false];
  const call = (): true => {
    called = true;
    return true;
  };
  const watched = new Proxy(given as () => unknown, {
    apply: (...trap) => call() && Reflect.apply(...trap),
    construct: (target, args) => call() && Reflect.construct(target, args),
    get(target, key) {
      // A function's text is a fair thing to want. Its value as a number is not.
      if (key === Symbol.toPrimitive)
        return (hint: string): string => {
          readAsData ||= hint === 'number';
          return String(target);
        };
      readAsData ||= key === 'length' || !(key in target || HARMLESS_KEYS.includes(key));
      return Reflect.get(target, key);
    },
  });
  yield* runner.callOn([watched]);
  return readAsData && !called;
}
