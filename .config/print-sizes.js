import { measureSizes } from './sizes.js';

for (const [name, kB] of Object.entries(await measureSizes()))
  console.log(`${name}: ${kB.toFixed(1)} kB gzipped`);
