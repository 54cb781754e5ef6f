import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './root.js';
import { staticFiles } from './static-files.js';

const ROUTES = join(root, 'demo/server');

/** The gallery shows the Bootstrap theme beside the real thing. */
const LIBRARIES = ['node_modules/bootstrap/dist'];

/** Routes may import from `dist/`, so they are loaded only when a request needs one. */
async function loadRoutes() {
  const names = existsSync(ROUTES) ? readdirSync(ROUTES) : [];
  const modules = names
    .filter((name) => name.endsWith('.js'))
    .map((name) => import(pathToFileURL(join(ROUTES, name)).href));
  return (await Promise.all(modules)).flatMap((module) => module.default ?? []);
}

async function answerFromRoute(request, response) {
  try {
    const route = (await loadRoutes()).find(({ path }) => request.url.startsWith(path));
    if (route) await route.handle(request, response);
    else response.writeHead(404).end('Not found');
  } catch (error) {
    console.error(`${request.method} ${request.url} failed:`, error);
    if (!response.headersSent) response.writeHead(500);
    response.end();
  }
}

export const isApiRequest = ({ url }) => url.startsWith('/api/');

/**
 * A request listener for the demo. It sends the files of `folders`, and passes requests under
 * `/api/` to the modules of `demo/server/`, which each export `{ path, handle }` by default.
 */
export function demoServer(folders = ['demo', 'dist']) {
  const sendFile = staticFiles(root, [...folders, ...LIBRARIES]);
  return (request, response) =>
    (isApiRequest(request) ? answerFromRoute : sendFile)(request, response);
}
