// Finds out from a parcel whether rivals share a helper or an object. The engine compiles a helper once for all the
// data that it has seen, and stores an object in a way that suits all that was done to it, so such rivals can slow each
// other.
import { closure } from '../../common/math.ts';
import type { Packed, Parcel, ParcelEntry } from './parcel.ts';

/** The root of the parcel must be a list that starts with the list of rivals. The rest is what they are all given. */
export function rivalsShare({ root, entries, variables }: Parcel): boolean {
  const values = new Map(variables);
  // The language's own functions and objects are compiled beforehand.
  const entriesOf = (all: Packed[]): ParcelEntry[] =>
    all
      .flatMap((packed) => (Array.isArray(packed) ? (entries[packed[0]] as ParcelEntry) : []))
      .filter(({ kind }) => kind !== 'built-in' && kind !== 'symbol');
  const childrenOf = (entry: ParcelEntry): ParcelEntry[] =>
    entriesOf([
      entry.prototype,
      ...(entry.fields ?? []),
      ...('items' in entry ? entry.items : []),
      ...('uses' in entry ? entry.uses.map((name) => values.get(name)) : []),
      ...('ofClass' in entry ? [entry.ofClass] : []),
    ]);
  const [rivals, args, ...options] = entriesOf([root]).flatMap(childrenOf) as [
    ParcelEntry,
    ParcelEntry,
    ...ParcelEntry[],
  ];
  // Arguments are protected from change, so only the code among them counts. A hook is no part of what it makes.
  const hooks = options.flatMap(childrenOf);
  const given = closure([args, ...hooks.flatMap(childrenOf)], childrenOf);
  if ([...given].some(({ kind }) => kind === 'function')) return true;
  const seen = new Set<ParcelEntry>();
  return childrenOf(rivals).some((rival) =>
    [...closure([rival], childrenOf)].some((entry) => seen.has(entry) || !seen.add(entry)),
  );
}
