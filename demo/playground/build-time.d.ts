// Filled in by ../build.js.
declare const RUNNER_SOURCE: string;
declare const FRAME_SOURCE: string;
declare const EXAMPLES: import('./comparison.ts').Comparison[];
declare const DURATION_MS: number | undefined;
