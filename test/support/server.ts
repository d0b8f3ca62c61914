import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * Starts a loopback server for the current test, and records what it receives.
 * `answer(request, response)` returns `{ status, headers, json | body }`, or nothing if it uses `response` itself.
 */
export async function loopback(answer = () => ({ status: 204 })) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const bytes = await buffer(incoming).catch(() => Buffer.alloc(0));
    const { method, url, headers } = incoming;
    const request = { method, url, headers, bytes, text: bytes.toString() };
    requests.push(request);
    const reply = await answer(request, response);
    if (!reply) return;
    const isJson = 'json' in reply;
    response.writeHead(reply.status ?? 200, {
      ...(isJson && { 'content-type': 'application/json' }),
      ...reply.headers,
    });
    response.end(isJson ? JSON.stringify(reply.json) : reply.body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}
