// Reads a config without vitest, where that is not installed or the file is not its own.
import { join } from 'node:path';
import type { Host } from '../../hosts/host.ts';
import { supervise } from '../../hosts/supervise.ts';
import { quoted } from '../../protocol/generated.ts';
import type { BenchFile } from '../../protocol/messages.ts';
import { memoized, ownFile } from '../../protocol/paths.ts';
import type { ReadConfig } from '../../protocol/vitest.ts';
import { configIn, invocationsFor } from './servers.ts';

export const BLANK: ReadConfig = {
  aliases: [],
  define: {},
  conditions: [],
  setupFiles: [],
  env: {},
  environment: 'node',
};

const configs = new Map<string, Promise<ReadConfig>>();

async function run(config: string, folder: string, host: Host): Promise<ReadConfig> {
  const code = `import config from ${quoted(config)};
    import { settingsFrom } from ${quoted(ownFile('adapters/vitest-config.js'))};
    export default await settingsFrom(config, ${quoted(folder)});`;
  const { value, failed } = await supervise(host, {
    kind: 'read',
    files: [{ path: `${config}.reader.mts`, code }],
  });
  if (failed) throw failed.error;
  return value as ReadConfig;
}

export async function readConfig({ path }: BenchFile, host: Host): Promise<ReadConfig> {
  for (const { folder, command } of invocationsFor(path)) {
    const [, named] = / (?:--config|-c)[= ](\S+)/.exec(command) ?? [];
    const config = named ? join(folder, named) : configIn(folder);
    if (config) return memoized(configs, config, () => run(config, folder, host));
  }
  return BLANK;
}
