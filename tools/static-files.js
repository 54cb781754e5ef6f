import { readFile, stat } from 'node:fs/promises';
import { extname, join, posix } from 'node:path';

const TYPES = {
  '.ics': 'text/calendar; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

function decodePath(pathname) {
  try {
    return posix.normalize(decodeURIComponent(pathname).replaceAll('\\', '/'));
  } catch {
    return undefined;
  }
}

/** A request listener that sends the files of `base`'s named `folders`, byte for byte. */
export function staticFiles(base, folders) {
  return async (request, response) => {
    const [pathname] = request.url.split('?');
    const path = decodePath(pathname);
    const notFound = () => response.writeHead(404).end('Not found');
    if (!folders.some((folder) => `${path}/`.startsWith(`/${folder}/`))) return notFound();

    const file = join(base, path, path.endsWith('/') ? 'index.html' : '');
    const entry = await stat(file).catch(() => undefined);
    if (entry?.isDirectory())
      return response.writeHead(302, { location: encodeURI(`${path}/`) }).end();

    const body = await readFile(file).catch(() => undefined);
    if (!body) return notFound();
    const type = TYPES[extname(file)] ?? 'text/plain; charset=utf-8';
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
  };
}
