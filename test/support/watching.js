import { beforeEach, expect, vi } from 'vitest';
import { watchOn } from '../../src/api/watch.ts';
import { probeClock } from '../../src/common/host/clock.ts';
import { simulate } from './simulation.js';

export const near = (ms, share = 0.03) => expect.toSatisfy((found) => Math.abs(found / ms - 1) < share);

/** Gives each test a simulated machine to watch on, and keeps what is printed. */
export function useWatching() {
  const session = {
    restart(machine) {
      session.sim = simulate(machine);
      session.printed = '';
    },
    work: (ms) => session.sim.work(ms),
    watch: (...target) => watchOn(probeClock('watch', session.sim.options.clock), ...target),
    quick: (more) => ({ ...session.sim.options, duration: 20, ...more }),
  };
  beforeEach(() => {
    session.restart();
    vi.spyOn(console, 'table').mockImplementation(() => {});
    vi.spyOn(console, 'log').mockImplementation((text) => {
      session.printed += `${text}\n`;
    });
  });
  return session;
}
