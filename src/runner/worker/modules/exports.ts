// What an ES module sees when it imports CommonJS.
import { isObject, orElse } from '../../../common/values/kind.ts';
import type { Link } from '../../loader/prepared.ts';

/** Plain values, so that no read goes through a getter. */
export function exportsOf(
  loaded: unknown,
  { id, names = [], namesSuffice, required = [], unwraps }: Link,
): Record<string, unknown> {
  const holder = (isObject(loaded) || typeof loaded === 'function' ? loaded : {}) as Record<string, unknown>;
  const missing = required.find((name) => !(name in holder) && name !== 'default' && name !== '*');
  if (missing) throw new SyntaxError(`${id} has no export named "${missing}"`);
  const main = unwraps && holder.__esModule && 'default' in holder ? holder.default : loaded;
  const pick = (keys: string[]): Record<string, unknown> =>
    Object.fromEntries(
      keys.map((key) => [
        key,
        key === 'default' ? main : key === '*' ? pick(all()) : orElse(() => holder[key], undefined),
      ]),
    );
  const all = (): string[] => [...Object.keys(holder).filter((key) => key !== '*'), 'default'];
  return pick(namesSuffice ? names : [...all(), ...names]);
}
