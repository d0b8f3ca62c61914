import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputAxios from '@tapweave/output-axios';
import outputFetch from '@tapweave/output-fetch';
import { beforeAll, describe } from 'vitest';
import { importGenerated } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';

export const outputs = { fetch: outputFetch, axios: outputAxios };

/** Generates the files of a client from a description, or from the path of one. */
export async function clientFiles(transport, source, { plugins = [], options = {} } = {}) {
  const input = typeof source === 'string' ? source : { data: source };
  const run = await runPlugins([inputSwagger(), ...plugins, outputs[transport](options)], { input });
  // This throws with the diagnostics if the run failed.
  run.text('index.ts');
  return run.files;
}

/** Generates a client and imports it. */
export async function loadClient(transport, source, setup) {
  return importGenerated(scratch(await clientFiles(transport, source, setup)));
}

/** Starts a server, and gives the call options that lead to it. */
export async function connect(api, answer, options = {}) {
  const server = await loopback(answer);
  const client = api.createClient({ baseUrl: server.url, ...options });
  return { ...server, to: { client }, last: () => server.requests.at(-1) };
}

/** Runs the same tests for each transport. `api` holds the client's exports once they start. */
export function forBothClients(source, tests, setup) {
  describe.each(Object.keys(outputs))('%s', (transport) => {
    const api = {};
    beforeAll(async () => {
      Object.assign(api, await loadClient(transport, source, setup));
    });
    tests(api, transport);
  });
}

/** A description with these operations, each at `/<name>` unless it has a `path`. */
export function describeApi(operations, rest = {}) {
  const paths = {};
  for (const [operationId, { method = 'get', path = `/${operationId}`, ...operation }] of Object.entries(operations)) {
    paths[path] = {
      ...paths[path],
      [method]: { operationId, responses: { 204: { description: 'Done' } }, ...operation },
    };
  }
  return { openapi: '3.2.0', info: { title: 'Wire', version: '1' }, paths, ...rest };
}

export const content = (schemas) =>
  Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema }]));
export const reply = (schemas) => ({ description: 'A reply', content: content(schemas) });
export const object = (properties, required = []) => ({ type: 'object', properties, required });
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const list = (items) => ({ type: 'array', items });
export const text = { type: 'string' };
export const integer = { type: 'integer' };
export const bytes = { type: 'string', format: 'binary' };

/** All the items of a stream, or of a call that resolves to one. */
export async function collect(items) {
  const all = [];
  for await (const item of await items) all.push(item);
  return all;
}

/** The parts of a multipart request, each with its header lines and its bytes as Latin-1 text. */
export function partsOf(request) {
  const [, boundary] = /boundary=(.+)/.exec(request.headers['content-type']);
  const pieces = `\r\n${request.bytes.toString('latin1')}`.split(`\r\n--${boundary}`);
  return pieces.slice(1, -1).map((piece) => {
    const end = piece.indexOf('\r\n\r\n');
    return { headers: piece.slice(2, end).split('\r\n'), body: piece.slice(end + 4) };
  });
}
