// A process's line to the runner. It is synchronous, so it works in mid-run and inside `require`.
import { readSync, writeSync } from 'node:fs';
import type { Answer, Need, Setup } from '../protocol/loading.ts';
import type { Job, Message } from '../protocol/messages.ts';

/** Apart from the standard streams, which belong to the benchmarks. */
const FD = 3;
/** For the thread that runs the hooks, which may ask while the main one does. */
export const HOOKS_CHANNEL = 4;
const NEWLINE = 10;
const buffer = Buffer.allocUnsafe(1 << 16);

export function send(message: Message, fd = FD): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let at = 0; at < bytes.length; ) at += writeSync(fd, bytes, at);
  if (message.type === 'turn') readLine();
}

export function ask(need: Need, fd = FD): Answer {
  send({ type: 'need', ...need }, fd);
  return JSON.parse(readLine(fd));
}

export function readOrder(): { job: Job; setup: Setup } {
  return JSON.parse(readLine());
}

/** The runner sends one line and then waits, so a read never goes past its end. */
function readLine(fd = FD): string {
  const chunks: Buffer[] = [];
  while (chunks.at(-1)?.at(-1) !== NEWLINE) {
    const length = readSync(fd, buffer);
    if (length === 0) throw new Error('The runner has gone.');
    chunks.push(Buffer.from(buffer.subarray(0, length)));
  }
  return Buffer.concat(chunks).toString();
}
