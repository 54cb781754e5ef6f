import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Browser, getInstalledBrowsers, install } from '@puppeteer/browsers';
import { PUPPETEER_REVISIONS } from 'puppeteer-core/internal/revisions.js';
import { root } from '../root.js';
import { findProgram } from './find-program.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const USUAL_PLACES = [
  '/opt/google/chrome/chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .flatMap((name) => process.env[name] ?? [])
    .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
];

/** A font is installed too, since tests measure text. */
const APT_PACKAGES = ['chromium', 'fonts-dejavu-core'];

const cacheDir = join(root, 'node_modules/.cache/browsers');
const buildId = PUPPETEER_REVISIONS.chrome;

const canUseApt = () => process.getuid?.() === 0 && findProgram(['apt-get']) !== undefined;

/** On Linux, the program may be Ubuntu's stub for a snap, or a download that lacks libraries. */
const starts = (program) =>
  process.platform !== 'linux' || spawnSync(program, ['--version']).status === 0;

async function alreadyHere() {
  const downloads = await getInstalledBrowsers({ cacheDir });
  return [
    ...NAMES.map((name) => findProgram([name])),
    ...USUAL_PLACES.map((place) => findProgram([], [place])),
    ...downloads.filter((each) => each.buildId === buildId).map((each) => each.executablePath),
  ].find((program) => program && starts(program));
}

function aptGet(...args) {
  const { status } = spawnSync('apt-get', ['-qq', '-o', 'DPkg::Lock::Timeout=300', ...args], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return status === 0;
}

async function fromDistribution() {
  if (!canUseApt()) throw new Error('It takes root, on Debian or Ubuntu.');
  console.error(`About to install the packages ${APT_PACKAGES.join(' and ')} with apt-get.`);
  // One unreachable source fails the update, while the distribution's own may have answered.
  aptGet('update');
  const { stdout } = spawnSync('apt-cache', ['show', '--no-all-versions', 'chromium']);
  if (!/^Package: chromium$/m.test(stdout) || /^(Pre-)?Depends:.*\bsnapd\b/m.test(stdout))
    throw new Error('apt offers no Chromium, or only a snap.');
  if (!aptGet('install', '--yes', '--no-install-recommends', ...APT_PACKAGES))
    throw new Error('apt-get failed.');
  const program = await alreadyHere();
  if (!program) throw new Error('It was installed, but does not start.');
  return program;
}

async function fromGoogle() {
  const installDeps = canUseApt();
  const libraries = installDeps ? ', and to install its libraries with apt-get' : '';
  console.error(`About to download Chrome for Testing ${buildId} into ${cacheDir}${libraries}.`);
  const { executablePath } = await install({
    browser: Browser.CHROME,
    buildId,
    cacheDir,
    installDeps,
    baseUrl: process.env.PUPPETEER_CHROME_DOWNLOAD_BASE_URL,
  });
  if (!starts(executablePath))
    throw new Error(`It does not start. \`ldd ${executablePath}\` names any missing library.`);
  return executablePath;
}

const ROUTES = {
  "The distribution's package": fromDistribution,
  "Chrome's own download": fromGoogle,
};

async function obtain() {
  console.error('Found no Chrome or Chromium.');
  const failures = [];
  for (const [name, route] of Object.entries(ROUTES)) {
    try {
      return await route();
    } catch (error) {
      failures.push(`- ${name}: ${error.message}`);
    }
  }
  const advice = 'Install Chrome or Chromium, or set CHROME_PATH to its program, and try again.';
  throw new Error(['Could not get a browser.', ...failures, advice].join('\n'));
}

/** The path of a Chrome or Chromium, installed if need be. Child processes inherit the choice. */
export async function getChromium() {
  process.env.CHROME_PATH ||= (await alreadyHere()) ?? (await obtain());
  return process.env.CHROME_PATH;
}
