import { notes } from '../engine/analyse/messages.ts';
import type { Note, NoteCode } from '../types/api.ts';

/** Notes whose cause can change the winner. */
const DOUBTING: NoteCode[] = [
  'unused-result',
  'deferred-work',
  'repeated-input',
  'shared-state',
  'side-effects',
  'lazy-result',
  'wrong-arguments',
  'spread-array',
  'missing-callback',
  'warming-up',
  'debugger',
  'hidden-tab',
];

export function castsDoubt({ code, message }: Note): boolean {
  const fair = [notes.mutatesInput('copied').message, notes.mutatesInput('not-copied').message];
  return DOUBTING.includes(code) || (code === 'mutates-input' && !fair.includes(message));
}
