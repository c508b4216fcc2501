import { keyText, whatIs, withCommas } from '../../common/text/wording.ts';
import { isObject, tagOf } from '../../common/values/kind.ts';

const MAX_CELLS = 10_000;
const EXAMPLE = 'as in {size: [10, 1000]}';

export type GridPoint = Record<string, unknown>;

/** Every combination in the grid, with the last parameter changing fastest. */
export function checkGrid(grid: unknown, functionCount: number): GridPoint[] {
  if (!isObject(grid) || tagOf(grid) !== 'Object' || Object.keys(grid).length === 0) {
    throw new TypeError(
      `sweep: the grid is ${whatIs(grid)}, but must name parameters and values, ${EXAMPLE}.`,
    );
  }
  const axes = Object.entries(grid).map(([key, values]) => {
    if (Array.isArray(values) && values.length > 0) return { key, values };
    throw new TypeError(
      `sweep: ${keyText(key)} is ${whatIs(values)}, but must be an array of values, ${EXAMPLE}.`,
    );
  });
  const cells = axes.reduce((count, { values }) => count * values.length, functionCount);
  if (cells > MAX_CELLS) {
    throw new RangeError(
      `sweep: that is ${withCommas(cells)} cells (combinations × functions), and the limit is ${withCommas(MAX_CELLS)}. Try fewer values.`,
    );
  }
  return axes.reduce<GridPoint[]>(
    (combinations, { key, values }) =>
      combinations.flatMap((params) => Array.from(values, (value) => ({ ...params, [key]: value }))),
    [{}],
  );
}
