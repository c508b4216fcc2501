import { timeFunction } from '../../../src/index.ts';
import * as cases from '../../support/usage-cases.js';
import { testUsage } from '../../support/usage-suite.js';

testUsage((action, key) => action(cases, timeFunction, key), { dom: false });
