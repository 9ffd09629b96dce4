import { defineConfig } from 'vitest/config';
import { NO_OUTGOING_PROXY } from './proxy/test/environment.ts';

export default defineConfig({
  // Unit tests load no sealed files; the browser tests do.
  define: { SEALED_FILES: '{}', CALENDAR_READER_FILE: '"/reader.js"' },
  test: {
    // Vitest would leave one core free, though most tests wait for sockets.
    maxWorkers: '100%',
    // More room for short-lived objects saves most of the time spent on collecting garbage.
    execArgv: ['--max-semi-space-size=64'],
    testTimeout: 60_000,
    // Far from Berlin, so that code which leans on the machine's zone fails here.
    env: { TZ: 'America/New_York', ...NO_OUTGOING_PROXY },
    projects: [
      {
        extends: true,
        // These files share their processes, because importing the server anew takes longer than most of their tests.
        test: {
          name: 'server',
          include: ['{shared,connectors,proxy}/test/**/*.test.ts', 'web/test/screens/*.test.ts'],
          isolate: false,
        },
      },
      // The app keeps state in its modules and these tests replace globals, so each file gets a process of its own.
      { extends: true, test: { name: 'web', include: ['web/test/*.test.ts'] } },
    ],
  },
});
