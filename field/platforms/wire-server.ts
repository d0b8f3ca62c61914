import { loopback } from '../../test/support/server.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** Node's own parser reads the form. A part without a file name shows its type only in the raw text. */
async function describeForm({ bytes, headers, text }) {
  const form = await new Response(bytes, { headers: { 'content-type': headers['content-type'] } }).formData();
  const fields = [];
  for (const [name, value] of form) {
    const isJson = new RegExp(`name="${name}"[^\\n]*\\ncontent-type: application/json`, 'i').test(text);
    if (isJson) fields.push(`${name}=json:${typeof value === 'string' ? value : await value.text()}`);
    else fields.push(`${name}=${typeof value === 'string' ? value : `file:${hex(await value.arrayBuffer())}`}`);
  }
  return fields.join(' ');
}

/** Serves `wire.yaml` for the current test, to any origin. */
export function startWireServer() {
  const closed = new Map();
  const attempts = new Map();
  return loopback(async (request, response) => {
    const { pathname, searchParams, search } = new URL(request.url, 'http://localhost');
    for (const name of ['origin', 'headers', 'methods']) response.setHeader(`access-control-allow-${name}`, '*');
    const text = (body) => ({ headers: { 'content-type': 'text/plain; charset=utf-8' }, body });
    const endless = searchParams.get('endless');
    const trickle = (type, body) => {
      if (!endless) return { headers: { 'content-type': type }, body };
      closed.set(endless, new Promise((resolve) => response.on('close', resolve)));
      response.writeHead(200, { 'content-type': type }).write(body);
    };
    switch (`${request.method} ${pathname.split('/')[1]}`) {
      case 'POST echo': {
        const name = `${decodeURIComponent(pathname.slice(6))} ${searchParams.getAll('tags')}`;
        return {
          headers: { 'content-type': 'application/json' },
          body: request.text.replace('}', `,"name":"${name}"}`),
        };
      }
      case 'POST upload':
        return text(await describeForm(request).catch(String));
      case 'PUT bytes':
        return text(hex(request.bytes));
      case 'GET bytes':
        return trickle('application/pdf', Buffer.from([0, 255, 13, 10]));
      case 'GET events':
        return trickle('text/event-stream', 'data: å\n\ndata: b\n\n');
      case 'GET closed':
        await closed.get(endless);
        return text('closed');
      case 'GET silent':
        return undefined;
      case 'GET missing':
        return { status: 404, json: { message: 'No such boat' } };
      case 'GET flaky':
        attempts.set(search, (attempts.get(search) ?? 0) + 1);
        if (attempts.get(search) > 2) return text('at last');
        return searchParams.get('how') === 'status' ? { status: 503 } : void response.destroy();
      case 'GET boats': {
        const page = Number(searchParams.get('page') ?? 1);
        return {
          json: { next: page < 2 ? `http://${request.headers.host}/boats?page=2` : null, results: [{ id: page }] },
        };
      }
      default:
        return { status: 204 };
    }
  });
}
