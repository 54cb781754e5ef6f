import { v8ToIstanbul } from '@web/test-runner-coverage-v8';

export const startCoverage = ({ page }) =>
  page.coverage.startJSCoverage({ includeRawScriptCoverage: true, resetOnNavigation: false });

/** What ran in a Chromium tab, in the form that web-test-runner reports on. */
export async function stopCoverage({ page }, config, testFiles) {
  const entries = await page.coverage.stopJSCoverage();
  // Frames load their own copies of a module. The last copy wins, so the page's own goes last.
  const scripts = entries
    .filter(({ url, rawScriptCoverage }) => rawScriptCoverage && URL.canParse(url))
    .map(({ rawScriptCoverage }) => rawScriptCoverage)
    .sort((a, b) => b.scriptId - a.scriptId);
  return v8ToIstanbul({ ...config, hostname: config.hostname.toLowerCase() }, testFiles, scripts);
}
