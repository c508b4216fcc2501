// The probe for a debugger reads the real clock, so a test on a simulated one must not depend on it.
import { vi } from 'vitest';

vi.mock('../../src/common/host/debugger.ts', async (importReal) => ({
  ...(await importReal()),
  debuggerIsAttached: () => false,
}));
