import { once } from 'node:events';
import { createServer } from 'node:http';
import { demoServer } from './demo-server.js';

const HOST = '127.0.0.1';
const serveDemo = demoServer();

const server = createServer((request, response) => {
  if (request.url === '/') response.writeHead(302, { location: '/demo/' }).end();
  else serveDemo(request, response);
});

const listen = (port) => once(server.listen(port, HOST), 'listening');

// If the default port is taken, any free one will do. A port that the user chose must be used.
if (process.env.PORT) await listen(Number(process.env.PORT));
else await listen(8000).catch(() => listen(0));

console.log(`The demo is at http://${HOST}:${server.address().port}/demo/`);
