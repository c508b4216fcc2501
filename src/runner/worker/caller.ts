import { asPath, isOurs, isPnpFile } from '../protocol/paths.ts';

/** Enough to get past the layers of Node and Yarn. */
const FRAMES = 40;
const NODES_LOADER = 'node:internal/modules/';

/** Whether the call in progress is for loading a module, and was not made by the user's code or a package's. */
export function isCalledByLoader(): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: FRAMES });
  const sites = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  const files = sites.map((site) => asPath(site.getFileName() ?? 'node:'));
  const isPassedThrough = (file: string): boolean =>
    file.startsWith('node:') ? !file.startsWith(NODES_LOADER) : isOurs(file) || isPnpFile(file);
  return !!files.find((file) => !isPassedThrough(file))?.startsWith(NODES_LOADER);
}
