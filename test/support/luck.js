import { randomFrom } from '../../src/common/random.ts';

/** Seeded draws. With `luck`, one process in ten has three times the deviation. */
export function draws() {
  const random = randomFrom(20261219);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return { random, normal, luck: (deviation) => deviation * normal() * (random() < 0.1 ? 3 : 1) };
}

export function shareOf(trial, trials = 500) {
  const own = draws();
  return Array.from({ length: trials }, () => trial(own)).filter(Boolean).length / trials;
}
