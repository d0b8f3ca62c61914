import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../../test/support/compile.js';
import { scratch } from '../../test/support/scratch.js';
import { loopback } from '../../test/support/server.js';
import { clientFiles } from '../../test/wire/clients.js';

const source = fileURLToPath(
  new URL('../node_modules/@octokit/openapi/generated/api.github.com.json', import.meta.url),
);

const program = `
import * as github from './index.js';

export async function run(baseUrl: string): Promise<unknown[]> {
  const client = github.createClient({ baseUrl, servers: { 'https://uploads.github.com': baseUrl }, headers: { Authorization: 'Bearer t' } });
  const path = { owner: 'a b', repo: 'r' };
  const issues: github.Issue[] = await github.issuesListForRepo({ path, query: { state: 'open', per_page: 2 } }, { client });
  const created = await github.issuesCreate.result({ path, body: { title: 'Broken', labels: ['bug'] } }, { client });
  const problem: github.ValidationError | undefined = created.status === 422 ? created.data : undefined;
  const html: string | undefined = await github.markdownRender({ body: { text: '*a*' } }, { client });
  const asset = { path: { ...path, release_id: 1 }, query: { name: 'a.bin' }, body: new Blob(['bytes']) };
  await github.reposUploadReleaseAsset(asset, { client, baseUrl });
  const missing = await github.reposGet({ path }, { client }).catch((error: unknown) =>
    github.reposGet.isError(error) && error.status === 404 ? error.data.message : undefined,
  );
  return [issues[0]?.title, problem?.message, html, missing];
}

// @ts-expect-error There is no such state.
export const wrong: github.IssuesListForRepoInput['query'] = { state: 'ajar' };
`;

let folder;
beforeAll(async () => {
  folder = scratch(await clientFiles('fetch', source), { 'program.ts': program });
});

test.each([
  [7, 'nodenext'],
  [5, 'bundler'],
])('the GitHub client compiles under TypeScript %s with %s', async (typescript, resolution) => {
  expect(await typeErrors(folder, { typescript, resolution })).toEqual([]);
});

test('the GitHub client makes right calls', async () => {
  const replies = [
    { json: [{ title: 'First' }] },
    { status: 422, json: { message: 'Invalid' } },
    { headers: { 'content-type': 'text/html' }, body: '<em>a</em>' },
    { status: 201, json: {} },
    { status: 404, json: { message: 'Not Found' } },
  ];
  const { url, requests } = await loopback(() => replies.shift());
  const { run } = await importGenerated(folder, 'program.ts');
  expect(await run(url)).toEqual(['First', 'Invalid', '<em>a</em>', 'Not Found']);
  expect(requests.map((request) => `${request.method} ${request.url} ${request.text}`.trim())).toEqual([
    'GET /repos/a%20b/r/issues?state=open&per_page=2',
    'POST /repos/a%20b/r/issues {"title":"Broken","labels":["bug"]}',
    'POST /markdown {"text":"*a*"}',
    'POST /repos/a%20b/r/releases/1/assets?name=a.bin bytes',
    'GET /repos/a%20b/r',
  ]);
  expect(new Set(requests.map(({ headers }) => headers.authorization))).toEqual(new Set(['Bearer t']));
});
