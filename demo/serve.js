// What `npm run demo` runs.
import { fileURLToPath } from 'node:url';
import { buildPlayground } from './build.js';
import { serveFolder } from './static-server.js';

// A fixed port, because the browser keeps drafts and saved comparisons per origin.
const port = Number(process.env.PORT ?? 8173);
const folder = fileURLToPath(new URL('build', import.meta.url));

await buildPlayground(folder);
try {
  const { origin } = await serveFolder(folder, { port });
  console.log(`The playground is at ${origin}/ (Ctrl+C stops it).`);
} catch (error) {
  console.error(`Can't serve on port ${port}: ${error.message}. Pick another, as in PORT=8174 npm run demo.`);
  process.exitCode = 1;
}
