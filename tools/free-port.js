import { once } from 'node:events';
import { createServer } from 'node:net';

/** For servers that must be told their port before they start. */
export async function freePort(host) {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
