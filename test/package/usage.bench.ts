import { bench, suite } from 'timer-js/bench';

enum Place {
  Last = -1,
}

suite('last item', { grid: { size: [4] }, makeArgs: ({ size }) => [[...new Array(size).keys()]] }, () => {
  bench('at', (list: number[]) => list.at(Place.Last));
  bench('slice', { setup: () => {} }, (list: number[]) => list.slice(Place.Last)[0]);
});
