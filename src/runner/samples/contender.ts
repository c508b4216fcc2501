import { hasNote } from '../../report/view.ts';
import type { NoteCode } from '../../types/api.ts';
import type { Host } from '../hosts/host.ts';
import type { BenchFile, Failure, Reading } from '../protocol/messages.ts';
import type { Obstacle, Obstacles } from './obstacles.ts';

/** A tree on a runtime. */
export interface Side {
  host: Host;
  file: BenchFile;
  /** Its comparison's in that file, if that may not be the working tree's. */
  key?: string;
  /** As typed, if there are several. */
  runtime?: string;
  base?: {
    /** The working tree, on the same runtime. */
    head: Side;
    obstacles: Obstacles;
    /** With `--affected`: the change can't reach the file, or else why it may. */
    untouched?: boolean;
    reaches?: string;
  };
}

/** Readings with the same `run` are compared as a pair. If their groups differ, `pace` cancels the machine's drift between the two. */
export type Taken = Reading & { run: number; group: number; pace: number; isStretch?: boolean };

/** A bench, at one combination of its grid, on one side. */
export interface Contender {
  name: string;
  cell: number;
  /** Where first calls are timed, over how many. */
  calls?: number;
  side: Side;
  /** One for each process. */
  readings: Taken[];
  failure?: Partial<Reading> & { error: Failure };
}

export const obstacleOf = ({ name, cell, side, readings, failure }: Contender): Obstacle | undefined =>
  side.base?.obstacles.forBench(name, cell, readings.length > 0, failure?.error);

export const isWorking = (one: Contender): boolean => !one.failure && !obstacleOf(one);

/** Whether most of its processes gave the note. */
export const mostly = ({ readings }: Contender, code: NoteCode): boolean =>
  readings.filter((reading) => hasNote(reading, code)).length > readings.length / 2;
