// From samples to findings, on made-up profiles.
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { toMarkdown } from '../../../src/report/markdown.ts';
import { toText } from '../../../src/report/text-table.ts';
import { toCpuProfile } from '../../../src/runner/profile/cpuprofile.ts';
import { changed, slowest } from '../../../src/runner/profile/findings.ts';
import { twinsOf } from '../../../src/runner/profile/twins.ts';
import { frameKey } from '../../../src/runner/protocol/frames.ts';
import { costsView, functionChangesView } from '../../../src/runner/reports/profile-view.ts';
import { withinSpans } from '../../../src/runner/worker/stacks.ts';
import { randomFrom } from '../../support/luck.js';
import { project } from '../../support/projects.js';

const OURS = fileURLToPath(new URL('../../../src/runner/protocol/process.js', import.meta.url));
const FILE = resolve('lib.js');
const SAMPLES = 800;

/** Capitals are built-ins, and brackets V8's own states. */
const frameOf = (name) =>
  /^[(A-Z]/.test(name) ? { name, path: '', line: 0, column: 0 } : { name, path: FILE, line: 7, column: 1 };
const total = (costs) => Object.values(costs).reduce((a, b) => a + b);

/** `costs` is keyed by stacks such as `main>parse`. Without `random` the samples are exactly in proportion. */
function profileOf(costs, random) {
  const names = [...new Set(Object.keys(costs).flatMap((stack) => stack.split('>')))].filter(Boolean);
  const samples = Array.from({ length: SAMPLES }, (_, i) => {
    let left = (random?.() ?? (i + 0.5) / SAMPLES) * total(costs);
    const [stack] = Object.entries(costs).find(([, cost]) => {
      left -= cost;
      return left < 0;
    });
    return stack ? stack.split('>').map((name) => names.indexOf(name)) : [];
  });
  return { frames: names.map(frameOf), samples, ms: SAMPLES / 10 };
}

/** A side is its costs, or a function that gives them for each pair. */
function compared(base, head, { seed = 1, timed } = {}) {
  const random = randomFrom(seed);
  const costsOf = (side, pair) => (typeof side === 'function' ? side(pair) : side);
  const takes = [0, 1, 2, 3, 4, 5].map((pair) => {
    const [now, before] = [costsOf(head, pair), costsOf(base, pair)];
    const luck = 1 + (random() - 0.5) / 25;
    return {
      profiles: [profileOf(now, random), profileOf(before, random)],
      ratio: (luck * total(now)) / total(before),
    };
  });
  const whole = { baseNs: total(costsOf(base, 0)), headNs: timed ?? total(costsOf(head, 0)) };
  return { ...whole, ...changed(takes, whole, String) };
}

const namesIn = ({ profile }) => profile.map(({ name }) => name);
const BASE = {
  main: 10,
  'main>parse': 30,
  'main>parse>peek': 20,
  'main>print': 35,
  '(garbage collector)': 5,
};

it('keeps the samples in timed calls, without our loop, its clock or what called it', () => {
  const node = (id, functionName, path, children = []) => ({
    id,
    children,
    callFrame: { functionName, url: path, lineNumber: path ? id : -1, columnNumber: path ? 0 : -1 },
  });
  const url = pathToFileURL(FILE).href;
  const nodes = [
    node(1, '(root)', '', [2, 7, 8]),
    node(2, 'script', url, [3]),
    node(3, 'loop', OURS, [4, 5, 6]),
    node(4, 'bench', url),
    node(5, 'hook', url),
    node(6, 'now', 'node:internal/perf/utils'),
    node(7, '(garbage collector)', ''),
    node(8, 'resumed', FILE),
  ];
  const samples = [5, 4, 3, 6, 7, 5, 7, 8, 5];
  const { frames, ...kept } = withinSpans(
    { nodes, samples, timeDeltas: samples.map(() => 10), startTime: 1_000 },
    [
      [1_015, 1_055],
      [1_075, 1_085],
    ],
  );
  expect(kept.samples.map((stack) => stack.map((i) => frames[i].name))).toEqual([
    ['bench'],
    [],
    ['(garbage collector)'],
    ['resumed'],
  ]);
  expect([kept.ms, frames[kept.samples[0][0]]]).toEqual([
    0.05,
    { name: 'bench', path: FILE, line: 5, column: 1 },
  ]);
});

describe('the slowest functions', () => {
  const listOf = (costs) => slowest([{ profiles: [profileOf(costs)] }], 1_000);
  const rounded = (costs) =>
    listOf(costs).profile.map(({ name, nsPerCall }) => [name, Math.round(nsPerCall)]);

  it('share out the timed cost, with built-ins in their callers and nothing for our loop', () => {
    expect(
      rounded({ '': 100, 'main>parse': 20, 'main>parse>RegExp': 40, main: 25, '(idle)': 10, '(program)': 5 }),
    ).toEqual([
      ['parse', 600],
      ['main', 250],
      ['(waiting)', 100],
      ['(Node and the engine)', 50],
      ['(garbage collector)', 0],
    ]);
  });

  it('do not blame the collector for a bench that is a built-in', () => {
    expect(rounded({ '': 90, '(garbage collector)': 10 })).toEqual([
      ['(Node and the engine)', 900],
      ['(garbage collector)', 100],
    ]);
  });

  it('are few, and the rest is summed up', () => {
    const found = listOf(Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`f${i}`, 1])));
    expect(found.profile).toHaveLength(9);
    expect(toText(costsView({ ...found, nsPerCall: 1_000 }))).toContain(
      'The other 60% is in cheaper functions.',
    );
  });

  it('are not guessed from a handful of samples', () => {
    const found = slowest([{ profiles: [{ ...profileOf(BASE), samples: [[0], [0]] }] }], 1_000);
    expect(found).toEqual({ profile: [], profileNote: expect.stringContaining('too briefly') });
  });
});

describe('the functions that changed', () => {
  it('are listed by size, up or down, with their costs before and after', () => {
    const { 'main>print': _gone, ...rest } = BASE;
    const { profile } = compared(BASE, { ...rest, 'main>parse>peek': 80, 'main>write': 15 });
    expect(
      profile.map(({ name, baseNs, headNs }) => [
        name,
        Math.round(baseNs / 5) * 5,
        Math.round(headNs / 5) * 5,
      ]),
    ).toEqual([
      ['peek', 20, 80],
      ['print', 35, 0],
      ['write', 0, 15],
    ]);
  });

  it('include one that is nearly the whole bench, though its share has hardly moved', () => {
    expect(namesIn(compared({ main: 3, 'main>work': 97 }, { main: 3, 'main>work': 107 }))).toEqual(['work']);
  });

  it('leave out time that only moved into a caller, or out of one', () => {
    const inlined = { main: 60, 'main>print': 45, '(garbage collector)': 5 };
    expect(namesIn(compared(BASE, inlined))).toEqual(['print']);
    expect(namesIn(compared(inlined, BASE))).toEqual(['print']);
  });

  it('include one that only some processes inline', () => {
    const slower = (pair) => ({ ...BASE, ...(pair % 3 === 2 ? { main: 22 } : { 'main>print': 47 }) });
    expect(namesIn(compared(BASE, slower))[0]).toBe('print');
  });

  it('are not hidden by one process that was slow throughout', () => {
    const slow = Object.fromEntries(Object.entries(BASE).map(([stack, cost]) => [stack, 2 * cost]));
    const found = compared((pair) => (pair === 2 ? slow : BASE), { ...BASE, 'main>print': 47 });
    expect(namesIn(found)).toEqual(['print']);
  });

  it('leave out a collector that swings from process to process', () => {
    const swinging = (pair) => ({ ...BASE, '(garbage collector)': pair % 3 === 2 ? 18 : 5 });
    expect(namesIn(compared(BASE, swinging, { timed: 105 }))).toEqual([]);
  });

  it('are none in unchanged code, whatever the timing read', () => {
    const all = Array.from({ length: 20 }, (_, seed) => compared(BASE, BASE, { seed, timed: 110 }));
    expect(all.flatMap(namesIn)).toEqual([]);
    expect(all[0].profileNote).toContain('hardly showed under the profiler');
  });

  it('are none where all grew alike, which is said in place of a table', () => {
    const flat = (factor) =>
      Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`main>f${i}`, (i ? 4 : 24) * factor]));
    const view = functionChangesView(compared(flat(1), flat(1.3)));
    expect(toText(view)).toMatch(/^No function surely changed.*spread over too many/);
    expect(toMarkdown(view)).not.toContain('|');
  });
});

it('finds a function again after it was moved, edited or renamed, among namesakes', () => {
  const long =
    '(list) { return list.filter((item) => item.isVisible && item.owner === currentUser).map(describeItem).join(separator); }';
  const sides = {
    base: {
      'a.js': [
        'on((x) => x + 1);',
        'on((x) => x * 2);',
        'run(a) { first(a) }',
        'run(a) { second(a) }',
        `old${long}`,
        'away(a) { leave(a) }',
        'gone() {}',
      ],
    },
    head: {
      'a.js': [
        '// New.',
        'on((x) => -x);',
        'run(a) { second(a) }',
        'run(a) { check(a); first(a) }',
        'on((x) => x * 2);',
        'on((x) => x + 1);',
        `fresh${long}`,
      ],
      'b.js': ['away(a) { leave(a + 1) }'],
    },
  };
  const made = project();
  const [base, head] = Object.entries(sides).map(([side, files]) =>
    Object.entries(files).flatMap(([file, lines]) => {
      made.write({ [`${side}/${file}`]: lines.join('\r\n') });
      return lines.flatMap((text, i) => {
        const [start, name = ''] = /^on\(|^(\w+)/.exec(text) ?? [];
        return start
          ? { name, path: join(made.folder, side, file), line: i + 1, column: start.length + 1 }
          : [];
      });
    }),
  );
  const twins = twinsOf(base, head, (path) => path.replace(/base(?=.a\.js)/, 'head'));
  const places = base
    .map((frame) => twins.get(frameKey(frame)))
    .map(({ name, path, line }) => `${name} ${path.slice(-9).replace('\\', '/')}:${line}`);
  expect(places).toEqual([
    ' head/a.js:6',
    ' head/a.js:5',
    'run head/a.js:4',
    'run head/a.js:3',
    'fresh head/a.js:7',
    'away head/b.js:1',
    'gone head/a.js:7',
  ]);
});

it('does not take namesakes for one, when each was sampled on one side only', () => {
  const text = 'on((x) => x + 1);\non((x) => x * 2);';
  const made = project({ 'base/a.js': text, 'head/a.js': text });
  const frameAt = (side, line) => ({ name: '', path: join(made.folder, side, 'a.js'), line, column: 4 });
  const twins = twinsOf([frameAt('base', 1)], [frameAt('head', 2)], () => frameAt('head').path);
  expect([...twins.values()]).toEqual([frameAt('head', 1)]);
});

it('writes the processes as one tree, in which each sample keeps its stack', () => {
  const { nodes, samples, timeDeltas, startTime } = toCpuProfile(
    [profileOf({ '': 1, 'a>b': 1 }), profileOf({ b: 1, 'a>b': 3 })],
    String,
  );
  expect(
    nodes.map(({ id, callFrame, children, hitCount }) => [id, callFrame.functionName, children, hitCount]),
  ).toEqual([
    [1, '(root)', [2, 3, 5], 0],
    [2, '(garbage collector)', [], 0],
    [3, 'a', [4], 0],
    [4, 'b', [], 1_000],
    [5, 'b', [], 200],
  ]);
  expect(nodes[2].callFrame).toMatchObject({ url: pathToFileURL(FILE).href, lineNumber: 6, columnNumber: 0 });
  expect(samples).toEqual([...Array(1_000).fill(4), ...Array(200).fill(5)]);
  expect(timeDeltas).toEqual(Array(1_200).fill(100));
  expect(startTime).toBeGreaterThan(0);
});

it("keeps a function's name as text in Markdown", () => {
  const profile = [{ name: '@all | <b>\n', file: 'a_b.js', line: 1, baseNs: 1, headNs: 2 }];
  expect(toMarkdown(functionChangesView({ profile, baseNs: 1, headNs: 2 }))).toContain(
    '| `@all \\| <b>\\n (a_b.js:1)` |',
  );
});
