// A process's line to the runner. It is synchronous, so it works in mid-run and inside `require`.
import { readSync, writeSync } from 'node:fs';
import type { Answer, Need } from '../loader/prepared.ts';
import type { Job, Message } from '../protocol.ts';
import type { Surroundings } from './surroundings.ts';

/** Apart from the standard streams, which belong to the benchmarks. */
const FD = 3;
const NEWLINE = 10;
const buffer = Buffer.allocUnsafe(1 << 16);

export function send(message: Message): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let at = 0; at < bytes.length; ) at += writeSync(FD, bytes, at);
  if (message.type === 'turn') readLine();
}

export function ask(need: Need): Answer {
  send({ type: 'need', ...need });
  return JSON.parse(readLine());
}

export function readOrder(): { job: Job; surroundings: Surroundings } {
  return JSON.parse(readLine());
}

/** The runner sends one line and then waits, so a read never goes past its end. */
function readLine(): string {
  const chunks: Buffer[] = [];
  while (chunks.at(-1)?.at(-1) !== NEWLINE) {
    const length = readSync(FD, buffer);
    if (length === 0) throw new Error('The runner has gone.');
    chunks.push(Buffer.from(buffer.subarray(0, length)));
  }
  return Buffer.concat(chunks).toString();
}
