// Cases like those of the tests, but whose notes rest on how long things really take.
import {
  ascending,
  memoised,
  numbers,
  onPage,
  paragraphs,
  splitByHand,
  using,
} from '../../test/support/cases/common.js';

const NONE = /^$/;
/** V8 keeps a key as it keeps a literal. */
const asLiteral = (text) => Object.keys({ [text]: 0 })[0];

// biome-ignore format: a case to a line
export const TIMED_CORRECT = {
  'an outside list is looked up in a memo': using(() => [memoised((a) => a.toSorted(ascending)), numbers(1000)], ([ordered, a]) => [[() => ordered(a), () => a.toSorted(ascending)]]),
};

/** Each with what its rows should say. Names that start with "V8" need that engine. */
// biome-ignore format: a case to a line
export const TIMED_MISTAKEN = {
  'a cache reorders itself': [() => [(cache, key) => { const v = cache.get(key); cache.delete(key); return cache.set(key, v).size; }, [new Map(numbers(1000).map((n) => [n, n])), 0]], /fresh copy.*\{copyArgs: false}/],
  'a string is never joined': [() => [[(a, b) => a + b, (a, b) => [a, b].join('')], ['a'.repeat(1e5), 'b'.repeat(1e5)]], /^deferred-work: .*joining.* about [\d.]+ µs.*test\(text\)$/, NONE],
  'V8 has cached a literal': [() => [[(s) => s.split(','), splitByHand], asLiteral('one,two,three,four,five,six,seven,eight,'.repeat(10))], /^repeated-input: It takes [\d.]+ ns .* about [\d.]+ [nµ]s/, NONE],
  'DOM layout is left for later': [using(() => paragraphs(300), ({ style }) => { let i = 0; return [[() => { style.width = `${300 + (i++ % 99)}px`; }, () => { style.transform = `scale(${1 + (i++ % 99) / 99})`; }]]; }), /^deferred-work: .*layout.* about [\d.]+ ms.*offsetHeight$/, NONE],
  'DOM nodes pile up': [using(() => onPage(''), (box) => [[() => { box.append(document.createElement('p')); }, () => { box.append('text'); }]]), /^side-effects: .*page.*cut short.*calls: /, /^side-effects/],
};
