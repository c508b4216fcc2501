// The line under a comparison that says what its functions returned.
import { groupBy } from '../common/math.ts';
import { shorten } from '../common/values/preview.ts';
import type { Row } from '../types/api.ts';
import { quoted } from './quoting.ts';
import { hasNote, isTimed, listed } from './view.ts';

const MAX_PREVIEWS = 3;
const MAX_PREVIEW_LENGTH = 50;

/** `firstInput` says that the previews are for the first of several inputs. */
export function resultLines(
  rows: readonly Row[],
  nameOf: (row: Row) => string,
  firstInput?: boolean,
): string[] {
  if (rows.every((row) => row.unchecked === false && isTimed(row) && !hasNote(row, 'different-result')))
    return ['Their results were the same on every input.'];
  const { inputCount = 0, lookAlike } = rows[0] ?? {};
  const timed = rows.filter(isTimed);
  const givesNothing =
    timed.length > 1 && !inputCount && timed.every(({ preview }) => preview === 'undefined');
  const forWhich =
    firstInput || inputCount > 1 ? ' for the first input' : lookAlike ? ' for your own arguments' : '';
  return returnedLine(rows, nameOf).map(
    (line) => line + forWhich + (givesNothing ? ', which is no check that they agree' : ''),
  );
}

function returnedLine(rows: readonly Row[], nameOf: (row: Row) => string): string[] {
  // Leave a row's result out if a note already describes its results.
  const shown = rows.filter(
    (row) =>
      isTimed(row) && row.preview && !row.unchecked && !hasNote(row, 'different-result', 'shared-state'),
  );
  const groups = groupBy(shown, ({ preview }) => preview);
  const parts = [...groups].slice(0, MAX_PREVIEWS).map(([preview, group]) => {
    const everyone = group.length === rows.length && ['It', 'Both', 'All'][Math.min(2, rows.length - 1)];
    return `${everyone || listed(group.map(nameOf))} returned ${quoted(shorten(preview, MAX_PREVIEW_LENGTH / Math.min(2, groups.size)))}`;
  });
  return parts.length > 0
    ? [parts.join('; ') + (groups.size > MAX_PREVIEWS ? '; the rows hold the rest' : '')]
    : [];
}
