import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { demoServer, isApiRequest } from '../demo-server.js';
import { freePort } from '../free-port.js';
import { root } from '../root.js';
import { failure, total } from '../tally.js';
import { engines } from './engines.js';
import { connectDriver } from './launcher.js';
import { prebundle } from './prebundle.js';
import { shippedScripts } from './shipped-scripts.js';

// Given exactly "localhost" or "127.0.0.1", the runner listens on every interface.
// In capitals the name escapes that rule, and still means loopback on every system.
const HOST = 'LOCALHOST';

/** A file spends much of its time waiting for a key or a frame. */
const AT_ONCE = Math.min(2, availableParallelism());

const SLOWEST_LISTED = 10;

const loopbackOnly = {
  name: 'loopback-only',
  serverStart({ server }) {
    const { address } = server.address();
    if (!/^(127\.|::1$)/.test(address)) throw new Error(`The test server is open on ${address}.`);
  },
};

const serveDemo = demoServer(['demo', 'dist', 'test']);

/** Sends pages and built scripts unchanged. The runner would rewrite them and add its own script. */
function verbatimPages(context, next) {
  const isVerbatim =
    /^\/demo\/|^\/dist\/messages\/|\.min\.js$|\.html$/.test(context.path) &&
    !context.path.startsWith('/node_modules/');
  if (!isVerbatim && !isApiRequest(context.req)) return next();
  context.respond = false;
  return serveDemo(context.req, context.res);
}

const testPage = (driver) => (framework) => `<!doctype html>
<html lang="en-US">
  <head><meta charset="utf-8"><title>Tests</title></head>
  <body>
    <script>globalThis.testDriver = ${JSON.stringify(driver)};</script>
    <script type="module" src="${framework}"></script>
  </body>
</html>`;

function countsIn(suite, places) {
  const own = suite.tests.map(({ name, passed, skipped, error }) => {
    if (passed) return { passed: 1 };
    return skipped
      ? { skipped: 1 }
      : failure([...places, name], error?.message ?? 'It did not run.');
  });
  return [...own, ...suite.suites.flatMap((inner) => countsIn(inner, [...places, inner.name]))];
}

function count({ browser, testFile, testResults, passed, errors }) {
  const places = [browser.name, relative(root, testFile)];
  const counts = testResults ? countsIn(testResults, places) : [];
  // A file that timed out or did not load has failed with no failing test to show for it.
  if (!passed && !total(counts).failed) counts.push(failure(places, errors[0]?.message));
  return total(counts);
}

function printSlowest(sessions, durations) {
  const seconds = ({ id }) => (durations.get(id) ?? 0) / 1000;
  console.log('The slowest files:');
  for (const session of sessions
    .toSorted((a, b) => seconds(b) - seconds(a))
    .slice(0, SLOWEST_LISTED))
    console.log(`  ${seconds(session).toFixed(1)} s  ${relative(root, session.testFile)}`);
}

/** Runs test files in one engine, and returns the counts of each. */
export async function runBrowserTests(engine, files, { usesScripts, coverage = false }) {
  const driver = engines[engine]();
  const { launcher, plugin, durations } = connectDriver(engine, driver);
  const runner = await startTestRunner({
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    config: {
      rootDir: root,
      files,
      hostname: HOST,
      port: await freePort(HOST),
      browsers: [launcher],
      concurrency: AT_ONCE,
      browserStartTimeout: 120_000,
      testsStartTimeout: 60_000,
      testsFinishTimeout: 600_000,
      testFramework: { config: { timeout: 60_000 } },
      testRunnerHtml: testPage({ engine, usesScripts, commands: Object.keys(driver.commands) }),
      // The Lit that users get: its development build warns on the console, which tests watch.
      nodeResolve: { exportConditions: ['browser', 'production'] },
      middleware: usesScripts ? [shippedScripts, verbatimPages] : [verbatimPages],
      plugins: [
        loopbackOnly,
        plugin,
        prebundle([
          '@open-wc/testing',
          'axe-core',
          'date-fns',
          'date-fns/locale',
          'dayjs',
          'dayjs/plugin/relativeTime.js',
          'dayjs/plugin/utc.js',
          'moment',
          '@js-temporal/polyfill',
          'fast-check',
          'react-day-picker',
        ]),
        esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') }),
      ],
      reporters: [defaultReporter({ reportTestProgress: false })],
      coverage,
      coverageConfig: { include: ['src/**'], reporters: ['text', 'html'], reportDir: 'coverage' },
      staticLogging: true,
    },
  });
  if (!runner.stopped) await new Promise((resolve) => runner.on('stopped', resolve));
  const sessions = [...runner.sessions.all()];
  if (files.length > SLOWEST_LISTED) printSlowest(sessions, durations);
  return sessions.map(count);
}
