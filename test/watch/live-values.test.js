import { expect, it } from 'vitest';
import { format } from '../../src/index.ts';
import { range } from '../support/range.js';
import { useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work, quick } = session;
const SECRET = 'hunter2-correct-hor';

const RIVALS = {
  'returns another value': (text) => work(0.1) ?? { [text]: `${text}!` },
  'returns another key': (text) => work(0.1) ?? { [`${text}!`]: text },
  'quotes it in an error': (text) => JSON.parse(text),
  'throws it': (text) => {
    throw text;
  },
  'names an error after it': (text) => {
    throw Object.assign(new Error('No'), { name: text });
  },
};
const WAYS = {
  replay(watching, mine) {
    watching.fn(SECRET);
    return watching.compare({ mine }, quick({ quiet: false }));
  },
  shadow(watching, mine) {
    watching.race({ mine }, { shadow: true });
    range(30, () => watching.fn(SECRET));
    return watching.stop();
  },
};

function expectOnlyInConsole(report) {
  const texts = ['text', 'markdown', 'csv', 'json', 'html'].map((kind) => format(report, kind));
  expect([JSON.stringify(report), ...texts].join()).not.toMatch(/hunter|\\u000[345]/);
  expect(texts[1]).toContain('a string of 19 characters');
  expect(session.printed).toContain(SECRET);
  expect(session.printed).not.toMatch(/\\u000[345]|a string of/);
}

it.each(Object.keys(WAYS).flatMap((way) => Object.keys(RIVALS).map((rival) => [way, rival])))(
  'shows a password in the console alone: in a %s, where a rival %s',
  (way, rival) => {
    const watching = watch((text) => work(0.2) ?? { [text]: text });
    expectOnlyInConsole(WAYS[way](watching, RIVALS[rival]));
  },
);

it('does so in a race without shadow', () => {
  const watching = watch((text) => work(1) ?? text).race({ mine: RIVALS['quotes it in an error'] });
  range(4, () => Promise.allSettled([(async () => watching.fn(SECRET))()]));
  range(4, () => watching.fn(SECRET));
  expectOnlyInConsole(watching.stop());
});

it('does so where a replay is unlike the live calls', () => {
  let user = SECRET;
  const watching = watch(() => work(0.2) ?? user);
  watching.fn();
  user = 'hunter3';
  expectOnlyInConsole(watching.compare(undefined, quick({ quiet: false })));
});

it.each([
  [[1, 2], 'an array of 2 items'],
  [{ a: 1 }, 'an object with 1 key'],
  [new Set([1]), 'a Set of 1 item'],
  [new Uint8Array(3), 'a Uint8Array of 3 items'],
  [new Date(0), 'a Date'],
  [1234, 'a number'],
  [null, 'null'],
])('describes %o by its type and size', (value, text) => {
  const watching = watch(() => work(0.1) ?? value);
  watching.fn();
  expect(watching.compare(undefined, quick())[0].preview).toBe(text);
});
