// The playground shows each demo's source, so a demo imports nothing and ends with its one export.
import { arrayScan } from './array-scan.ts';
import { badCodeExamples } from './bad-code-examples.ts';
import { forMethods } from './for-methods.ts';
import { sortComparators } from './sort-comparators.ts';
import { stringCharParsing } from './string-char-parsing.ts';
import { stringConcat } from './string-concat.ts';
import { stringRepeat } from './string-repeat.ts';

export const demos = {
  stringConcat,
  stringRepeat,
  sortComparators,
  forMethods,
  arrayScan,
  stringCharParsing,
  badCodeExamples,
};
