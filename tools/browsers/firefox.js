import puppeteer from 'puppeteer-core';
import { findProgram } from './find-program.js';

const USUAL_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:/Program Files/Mozilla Firefox/firefox.exe',
];

// Puppeteer's profile already stops updates and most reporting. These end the remaining
// background traffic; with no DNS, only loopback pages can load at all.
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  ...Object.fromEntries(
    [
      'app.normandy.enabled',
      'browser.newtab.preload',
      'browser.region.update.enabled',
      'browser.topsites.contile.enabled',
      'datareporting.usage.uploadEnabled',
      'dom.push.connection.enabled',
      'extensions.blocklist.enabled',
      'extensions.systemAddon.update.enabled',
      'media.gmp-manager.updateEnabled',
      'network.captive-portal-service.enabled',
      'network.connectivity-service.enabled',
      'toolkit.telemetry.unified',
    ].map((name) => [name, false]),
  ),
};

/** Starts the installed Firefox. Takes Puppeteer's options. */
export function launchFirefox({ extraPrefsFirefox, ...options } = {}) {
  const executablePath =
    process.env.FIREFOX_PATH || findProgram(['firefox', 'firefox-esr'], USUAL_PLACES);
  if (!executablePath) throw new Error('Found no Firefox. Install it, or set FIREFOX_PATH.');
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: {
      ...OFFLINE,
      // Without a physical mouse, Firefox would report `(hover: none)`. 6 is fine and hovering.
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
      ...extraPrefsFirefox,
    },
    ...options,
  });
}
