// What `npm start` runs. It needs no install, since dist/ is committed.
import timer from '../dist/index.js';

timer.timeFunction(
  [
    function A(s, n) {
      return [...s][n];
    },
    function B(s, n) {
      return s[n];
    },
  ],
  ['abcdefghijklmnopqrstuvwxyz', 10],
);
