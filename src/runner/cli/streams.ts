// Standard output and error, which may be a closed pipe or a full disk.
import { fstatSync, writeFileSync } from 'node:fs';
import { orElse } from '../../common/values/kind.ts';

/** Node's own stream would drop what a nearly full disk does not take, without a word. */
export function writeOut(text: string): void {
  if (!orElse(() => fstatSync(1).isFile(), false)) process.stdout.write(text);
  else
    try {
      writeFileSync(1, text);
    } catch (error) {
      process.stdout.emit('error', error);
    }
}

/** `onLoss` is told of the first write that fails. There is no `problem` where a reader such as `head` has had enough. */
export function watchStreams(onLoss: (problem?: string) => void): void {
  const lost = new Set<unknown>();
  for (const stream of [process.stdout, process.stderr])
    stream.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      if (lost.has(stream)) return;
      lost.add(stream);
      const isPlain = code === 'EPIPE' || stream === process.stderr;
      onLoss(isPlain ? undefined : `standard output could not be written: ${message}.`);
    });
}

/** Waits until the output is out, which `process.exit` does not do for a pipe. */
export async function drainStreams(): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    await new Promise((resolve) => stream.write('', resolve));
  // A failure is told after that.
  await new Promise(setImmediate);
}
