import { setTimeout as sleep } from 'node:timers/promises';
import { loopback } from '../support/server.js';

const addedByFetch = new Set(
  'host connection user-agent accept-language accept-encoding content-length sec-fetch-mode pragma cache-control'.split(
    ' ',
  ),
);

/** Starts a server that gives every request the reply of a recorded case. */
export function serve({ status = 200, drop, delayMs = 0, bodyDelayMs = 0, ...reply }) {
  return loopback(async (_request, response) => {
    if (drop) return void response.destroy();
    await sleep(delayMs);
    response.writeHead(status, { 'content-type': 'json' in reply ? 'application/json' : 'text/plain' });
    response.flushHeaders();
    await sleep(bodyDelayMs);
    response.end('json' in reply ? JSON.stringify(reply.json) : reply.text);
  });
}

/** A request in the notation of the recording. */
export function recordRequest({ method, url, headers, text }) {
  const boundary = /boundary=(.+)/.exec(headers['content-type'] ?? '')?.[1];
  const hide = (value) =>
    boundary ? value.replaceAll(`--${boundary}`, boundary).replaceAll(boundary, '<boundary>') : value;
  const own = Object.entries(headers).filter(([name]) => !addedByFetch.has(name));
  return {
    method,
    url: url.replace(/_=\d{13}/, '_=<now>'),
    headers: Object.fromEntries(own.map(([name, value]) => [name, hide(value)])),
    body: hide(text),
  };
}

function recordValue(value) {
  if (value instanceof Response) return { kind: 'Response', status: value.status, bodyUsed: value.bodyUsed };
  if (value instanceof Error) return { kind: value.name, message: value.message };
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  return {
    kind,
    value: JSON.parse(JSON.stringify(value, (_key, inner) => (inner === undefined ? '<undefined>' : inner))),
  };
}

/** Evaluates the call of a recorded case, and gives its outcomes in the notation of the recording. */
export async function recordCall(api, call) {
  const settled = await Promise.allSettled([new Function('api', `return ${call}`)(api)].flat());
  return settled.map(({ status, value, reason }) =>
    status === 'fulfilled'
      ? { outcome: 'resolved', ...recordValue(value) }
      : { outcome: 'rejected', ...recordValue(reason) },
  );
}
