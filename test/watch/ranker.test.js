import { expect, it } from 'vitest';
import { format } from '../../src/index.ts';
import { range } from '../support/range.js';
import { near, useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work } = session;
const selfTimes = (reports) => reports.map(({ name, selfMs }) => [name, selfMs]);

class View {
  layOut() {
    work(5);
    return this.width;
  }
  get width() {
    return work(2) ?? 80;
  }
}

class Editor extends View {
  render() {
    return work(1) ?? this.layOut();
  }
  unused() {}
}

it('ranks methods and getters by self time, inherited ones too, and puts them back', () => {
  const editor = new Editor();
  const watching = watch(editor);
  expect([editor.render(), editor.render(), Object.keys(editor)]).toEqual([80, 80, []]);
  const reports = watching.stop();
  expect(selfTimes(reports)).toEqual([
    ['layOut', near(10)],
    ['width', near(4)],
    ['render', near(2)],
    ['unused', 0],
  ]);
  expect(reports[2]).toMatchObject({ calls: 2, errors: 0, totalMs: near(16), meanMs: near(8) });
  expect(Reflect.ownKeys(editor)).toEqual([]);
  expect(session.printed).toMatch(
    /layOut takes the most.*timer\.watch\(object, 'layOut'\)\.race\({ mine }\)\n$/s,
  );
});

it("charges a caller nothing for the watch's own time", () => {
  session.restart({ stepMs: 0.1, jitter: true });
  const app = { tiny() {}, busy: () => range(100_000, () => app.tiny()), slow: () => work(5) };
  const watching = watch(app);
  app.busy();
  app.slow();
  expect(watching.stop()).toContainEqual(
    expect.objectContaining({ name: 'tiny', calls: 100_000, totalMs: null }),
  );
  expect(watching.report()[0]).toMatchObject({ name: 'slow', selfMs: near(5, 0.05) });
  expect(session.printed).toContain('Most calls of tiny were too quick to time');
});

it("takes the watch's own time off a caller of many short calls, and ranks those", () => {
  const app = { short: () => work(0.002), busy: () => work(1) ?? range(10_000, () => app.short()) };
  const watching = watch(app);
  app.busy();
  expect(selfTimes(watching.stop())).toEqual([
    ['short', near(20)],
    ['busy', near(1)],
  ]);
});

it('follows recursion, errors and promises', async () => {
  const app = {
    even: (n) => work(n < 10 ? 2 : 0) ?? (n === 0 || app.odd(n - 1)),
    odd: (n) => work(n < 10 ? 1 : 0) ?? (n !== 0 && app.even(n - 1)),
    down: (n) => n && app.down(n - 1),
    fail: () => work(3) ?? null.x,
    load: async () => work(0.5) ?? (await null) ?? work(20),
  };
  const watching = watch(app);
  expect([app.even(9), app.down(5000)]).toEqual([false, 0]);
  expect(app.fail).toThrow(TypeError);
  await app.load();
  expect(watching.report().slice(0, 4)).toMatchObject([
    { name: 'even', calls: 1, selfMs: near(10), totalMs: near(15) },
    { name: 'odd', selfMs: near(5) },
    { name: 'fail', errors: 1, selfMs: near(3) },
    { name: 'load', selfMs: near(0.5), totalMs: near(20.5) },
  ]);
  expect([app.even(4000), watching.stop()[0].calls]).toEqual([true, 2]);
});

it('names no culprit where it saw little of the busy time, and says where to look', () => {
  const app = { seen: () => work(5) };
  const watching = watch(app);
  app.seen(work(95));
  const reports = watching.stop();
  expect(reports).toMatchObject([{ selfMs: near(5), busyShare: near(0.05) }]);
  expect(format(reports)).toMatch(
    /\(not watched\) +95 +95 .*\n+No culprit: 95% of the busy time was outside/,
  );
  expect(session.printed).toMatch(
    /The rest is probably in .*--cpu-prof.*\n.*any of them.*watch\(object, 'name'\)/,
  );
  work(100);
  expect(watching.report()).toEqual(reports);
});

it.each([
  [[45], 55, /No culprit: 55%.*\.race/s],
  [[40, 30], 30, /f0 takes the most: 40 ms in 1 call, 40% of the busy time/],
  [
    range(10, () => 10),
    0,
    /No culprit: the busy time is spread over many functions, and none takes more than 10%\.\n.*any of them/,
  ],
])('judges functions of %j ms beside %i ms of other work', (costs, otherMs, said) => {
  const app = Object.fromEntries(costs.map((ms, i) => [`f${i}`, () => work(ms)]));
  const watching = watch(app);
  for (const method of Object.values(app)) method();
  work(otherMs);
  watching.stop();
  expect(session.printed).toMatch(said);
});

it('shows a stored ranking that has no busy time', () => {
  const times = { totalMs: 5, meanMs: 5, medianMs: 5, p95Ms: 5, maxMs: 5 };
  expect(format([{ name: 'a', calls: 1, errors: 0, ...times, selfMs: 5 }])).toMatch(
    /a +5 +1 +5\n.*other code took is not known/s,
  );
});

it('ends when one of its functions is raced', () => {
  const editor = new Editor();
  watch(editor);
  watch(editor, 'layOut')
    .race({ mine: () => 80 })
    .stop();
  expect([Reflect.ownKeys(editor), session.printed]).toEqual([
    [],
    expect.stringContaining('ranking was stopped'),
  ]);
});

it('writes its reports, and those of one function, in every format', () => {
  const app = { '=a|b': () => work(5), other: () => work(1) };
  const [all, one] = [watch(app), watch(app, 'other')];
  for (const method of Object.values(app)) method();
  const [report, reports] = [one.stop(), all.stop()];
  expect(format(reports, 'markdown')).toMatch(/\| `=a\\\|b` +\| +5 \| +8\d \|/);
  expect(format(reports, 'csv')).toMatch(/^name,calls,.*,selfMs,busyShare\r\n'=a\|b,1,0,/);
  expect(format(reports, 'html')).toContain('<td>other</td>');
  expect(format(report)).toContain('other took 1 ms in 1 call.');
  expect(JSON.parse(format(report, 'json'))).toMatchObject({ formatVersion: 1, rows: [], watches: [report] });
  expect(() => format(one)).toThrow('pass watch.report()');
});
