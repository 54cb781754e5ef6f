import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { brotliDecompressSync } from 'node:zlib';
import { extract } from 'tar-fs';
import { root } from '../root.js';

const source = join(root, 'node_modules/@sparticuz/chromium');

async function unpackTo(target) {
  const inflate = (name) => brotliDecompressSync(readFileSync(join(source, 'bin', name)));
  const draft = mkdtempSync(`${target}-`);
  writeFileSync(join(draft, 'chromium'), inflate('chromium.br'), { mode: 0o755 });
  for (const archive of ['al2023', 'fonts', 'swiftshader']) {
    await pipeline([inflate(`${archive}.tar.br`)], extract(draft));
  }
  // The package's own font list names folders that exist only on AWS Lambda.
  writeFileSync(
    join(draft, 'fonts.conf'),
    `<fontconfig><dir>${target}/fonts</dir><cachedir>${target}/font-cache</cachedir></fontconfig>`,
  );
  try {
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { recursive: true });
    // Another run may have got there first.
    if (!existsSync(target)) throw error;
  }
}

/** Launch options for the Chromium inside an npm package, with its own libraries and fonts. */
export async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Found no Chrome or Chromium. Install one, or set CHROME_PATH.');
  }
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const cache = join(root, 'node_modules/.cache');
  const folder = join(cache, `chromium-${version}`);
  mkdirSync(cache, { recursive: true });
  if (!existsSync(folder)) await unpackTo(folder);
  return {
    executablePath: join(folder, 'chromium'),
    headless: 'shell',
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(folder, 'lib'),
      FONTCONFIG_PATH: folder,
      LANG: 'en_US.UTF-8',
    },
  };
}
