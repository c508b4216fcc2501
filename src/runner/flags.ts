// What the command line and the config file ask for, once it has been checked.
import type { Overrides } from './protocol/messages.ts';
export const BROWSER_NAMES = ['chromium', 'firefox'] as const;
export type BrowserName = (typeof BROWSER_NAMES)[number];

export interface Flags {
  files: string[];
  /** The folder of the config file that gave `files`. It is kept apart, as its name is no glob. */
  filesFrom?: string;
  grep?: RegExp;
  include?: RegExp;
  exclude?: RegExp;
  dry?: boolean;
  eval?: string[];
  setup?: string;
  set?: Overrides;
  duration?: number;
  runs?: number;
  maxTime?: number;
  memory?: boolean;
  vary?: boolean;
  together?: boolean;
  cold?: boolean;
  conditions?: string[];
  browser?: BrowserName;
  runtime?: string[];
  /** The folder of the config file that gave `runtime`. */
  runtimeFrom?: string;
  reporter?: string;
  output?: string;
  config?: string;
  against?: string;
  prepare?: string;
  failSlower?: number;
  /** With no percentage, the benches that match are only reported. */
  allowSlower?: { pattern: RegExp; percent: number | null }[];
  affected?: boolean;
  bisect?: boolean;
  profile?: boolean;
  profileDir?: string;
  help?: boolean;
  version?: boolean;
}
