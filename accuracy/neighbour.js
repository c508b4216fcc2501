// A noisy neighbour: works and rests by turns, for 0.1 to 1 s each, until its parent goes away.
import { setTimeout as sleep } from 'node:timers/promises';

const spell = () => 100 + Math.random() * 900;

while (process.connected) {
  const end = performance.now() + spell();
  while (performance.now() < end) new Array(100).fill(0).map(Math.random).sort();
  await sleep(spell());
}
