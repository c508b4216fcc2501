import { randomFrom } from './luck.js';

/**
 * A machine whose time passes only when a function works or the clock is read.
 * `stalls` is `{perSecond, ms}`, `drift` the swing of its speed, `noise` the spread of a skewed per-call error.
 */
export function simulate({ stepMs = 0, jitter = false, stalls, drift = 0, noise = 0, seed = 1 } = {}) {
  const random = randomFrom(seed);
  const exponential = () => -Math.log(1 - random());
  const readMs = Math.max(stepMs / 1000, 1e-4);
  const phase = random() * 7;
  let time = random() * 1000;
  let nextStall = stalls ? time + (exponential() * 1000) / stalls.perSecond : Number.POSITIVE_INFINITY;
  let speed = 1;

  function work(ms) {
    time += ms * speed * (noise ? 1 + noise * (exponential() ** 2 / 2 - 1) : 1);
    while (time > nextStall) {
      const stall = stalls.ms * exponential();
      time += stall;
      nextStall += stall + (exponential() * 1000) / stalls.perSecond;
    }
  }

  function clock() {
    time += readMs;
    speed = 1 + drift * Math.sin(phase + time / 150);
    if (!stepMs) return time;
    const tick = Math.floor(time / stepMs);
    // As in browsers, a jittered clock ticks at a fixed, random point within each step.
    const threshold = jitter ? Math.abs(Math.sin(tick * 12.9898 + seed) * 43758.5453) % 1 : 1;
    return (tick + (time / stepMs - tick > threshold ? 1 : 0)) * stepMs;
  }

  return {
    work,
    now: () => time,
    options: { clock, quiet: true },
    costing: (ms, result) => () => {
      work(ms);
      return result;
    },
  };
}

export const codesOf = (row) => row.notes.map(({ code }) => code);

/** How far a row's cost is from `ms`, as a fraction. */
export const errorFrom = (row, ms) => Math.abs(row.nsPerCall / 1e6 / ms - 1);
