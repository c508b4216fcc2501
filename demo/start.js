// What `npm start` runs. It needs no install, since dist/ is committed.
import timer from '../dist/index.js';

timer.timeFunction(
  { clone: (o) => structuredClone(o), json: (o) => JSON.parse(JSON.stringify(o)) },
  { id: 7, tags: ['a', 'b'] },
);
