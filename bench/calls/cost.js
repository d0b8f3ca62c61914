// The cost of one call over a stub `fetch`, beside that of openapi-fetch: node bench/calls/cost.js [rounds]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import createRival from 'openapi-fetch';

const rounds = Number(process.argv[2] ?? 15);
const callsEachRound = 2000;
const baseUrl = 'http://127.0.0.1';
const headers = { authorization: 'Bearer token' };

const json = (schema) => ({ description: 'JSON', content: { 'application/json': { schema } } });
const parameter = (name, place, schema) => ({ name, in: place, required: place === 'path', schema });
const text = { type: 'string' };
const issue = { type: 'object', properties: { title: text, labels: { type: 'array', items: text } } };
const path = '/repos/{owner}/{repo}/issues';
const description = {
  openapi: '3.1.0',
  info: { title: 'Cost', version: '1' },
  paths: {
    [path]: {
      parameters: [parameter('owner', 'path', text), parameter('repo', 'path', text)],
      get: {
        operationId: 'listIssues',
        parameters: [parameter('state', 'query', text), parameter('labels', 'query', issue.properties.labels)],
        responses: { 200: json({ type: 'array', items: issue }) },
      },
      post: { operationId: 'createIssue', requestBody: json(issue), responses: { 201: json(issue) } },
    },
  },
};

async function loadClient() {
  const folder = mkdtempSync(join(tmpdir(), 'tapweave-cost-'));
  try {
    const command = fileURLToPath(new URL('../../packages/cli/bin/tapweave.js', import.meta.url));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'openapi.json'), JSON.stringify(description));
    execFileSync(process.execPath, [command, 'generate', 'openapi.json', '-o', 'api', '--format', 'esm'], {
      cwd: folder,
    });
    return await import(pathToFileURL(join(folder, 'api/index.js')).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const body = { title: 'A title', labels: ['bug', 'help wanted'] };
const [one, several] = [body, [body, body]].map((value) => JSON.stringify(value));
// Tapweave gives a URL and options, and openapi-fetch a `Request`. The real `fetch` makes a `Request` of either.
const stubs = {
  'a stub that only answers': async (request, init) => answer((init ?? request).method),
  'a stub that makes a Request, as fetch does': async (request, init) => answer(new Request(request, init).method),
};

function answer(method) {
  const [status, content] = method === 'GET' ? [200, several] : [201, one];
  return new Response(content, { status, headers: { 'content-type': 'application/json' } });
}

function callsOf(api, fetch) {
  const own = { client: api.createClient({ baseUrl, headers, fetch }) };
  const rival = createRival({ baseUrl, headers, fetch });
  const names = { owner: 'octo', repo: 'hello' };
  const query = { state: 'open', labels: body.labels };
  const dataOf = ({ data }) => data;
  return {
    GET: [
      () => api.listIssues({ path: names, query }, own),
      () => rival.GET(path, { params: { path: names, query } }).then(dataOf),
    ],
    POST: [
      () => api.createIssue({ path: names, body }, own),
      () => rival.POST(path, { params: { path: names }, body }).then(dataOf),
    ],
  };
}

/** Microseconds of CPU for each call. */
async function time(call) {
  const start = process.cpuUsage();
  for (let count = 0; count < callsEachRound; count++) await call();
  const { user, system } = process.cpuUsage(start);
  // Requests and responses are freed only between turns of the event loop.
  await new Promise(setImmediate);
  return (user + system) / callsEachRound;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const api = await loadClient();
console.log('| Call | Over | Tapweave | openapi-fetch | Ratio |\n|---|---|---|---|---|');
for (const [stub, fetch] of Object.entries(stubs)) {
  for (const [name, calls] of Object.entries(callsOf(api, fetch))) {
    const [own, rival] = await Promise.all(calls.map(async (call) => JSON.stringify(await call())));
    if (own !== rival) throw new Error(`${name} gives ${own} and ${rival}`);
    const times = [[], []];
    for (let round = 0; round < rounds; round++) {
      for (const index of round % 2 ? [0, 1] : [1, 0]) times[index].push(await time(calls[index]));
    }
    const [ours, theirs] = times.map(median);
    console.log(
      `| ${name} | ${stub} | ${ours.toFixed(1)} µs | ${theirs.toFixed(1)} µs | ${(ours / theirs).toFixed(2)} |`,
    );
  }
}
