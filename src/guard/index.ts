// The guard's whole interface. It says what the next call gets and what was seen, and knows no clock.
export type { FunctionGuard } from './function-guard.ts';
export { Guard } from './guard.ts';
export type { Dissent, Findings, Mutation, OutsideState } from './types.ts';
