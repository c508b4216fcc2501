/** The made-up machines' own source of chance (xorshift32), so that their runs don't depend on the code under test. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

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

export async function trialResults(trial, trials) {
  const [own, results] = [draws(), []];
  while (results.length < trials) results.push(await trial(own));
  return results;
}

export const shareOfAsync = async (trial, trials) =>
  (await trialResults(trial, trials)).filter(Boolean).length / trials;
