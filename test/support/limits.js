// A limit is there to catch a hang, not to judge speed: on a crowded machine a test can take twenty times as long.
export const TEST_LIMIT_MS = 360_000;
/** For one wait within a test. It ends first, so that the failure says what was waited for. */
export const WAIT_LIMIT_MS = TEST_LIMIT_MS / 2;
