// The guard's whole interface. It says what the next call gets and what was seen, and knows no clock.
export { Guard } from './guard.ts';
export type { Dissent, Findings, FunctionGuard, Mutation, OutsideState } from './types.ts';
