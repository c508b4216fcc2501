// How long this thread has been ready to run while the system ran others. Only Linux tells.
import { openSync, readSync } from 'node:fs';
import { orElse } from '../../common/values/kind.ts';

/** Returns a function that gives the total so far, in ms. */
export function stallMeter(): (() => number) | undefined {
  const buffer = Buffer.alloc(128);
  return orElse(() => {
    const fd = openSync('/proc/thread-self/schedstat', 'r');
    return () =>
      Number(buffer.toString('latin1', 0, readSync(fd, buffer, 0, buffer.length, 0)).split(' ')[1]) / 1e6 ||
      0;
  }, undefined);
}
