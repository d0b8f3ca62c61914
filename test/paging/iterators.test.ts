import axios from 'axios';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loopback } from '../support/server.js';
import { collect, connect, describeApi, forBothClients, text } from '../wire/clients.js';
import { all, operations, paged, queryOf, serve, shapes } from './shapes.js';

const source = describeApi(
  {
    ...operations,
    secured: {
      ...operations.djangoPages,
      parameters: [...operations.djangoPages.parameters, { name: 'X-Tenant', in: 'header', schema: text }],
      security: [{ bearer: [], key: [] }],
    },
    single: paged({}, text),
  },
  {
    components: {
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer' },
        key: { type: 'apiKey', in: 'query', name: 'key' },
      },
    },
  },
);
const [a, b, c, d] = all;
const auth = { bearer: 'secret', key: 'secret' };

forBothClients(source, (api, transport) => {
  /** Walks through scripted replies, and gives the items, the failure and the queries that were sent. */
  async function walk(name, replies, input) {
    const { to, requests } = await connect(api, () => {
      const reply = replies[Math.min(requests.length, replies.length) - 1];
      return reply.status || reply.headers ? reply : { json: reply };
    });
    const outcome = { items: [] };
    try {
      for await (const item of api[name].items(input, to)) outcome.items.push(item);
    } catch (error) {
      outcome.error = error;
    }
    return { ...outcome, sent: requests.map(({ url }) => url.slice(name.length + 1)) };
  }

  test.each(Object.keys(shapes))('%s gives each item once, and starts with the caller’s own request', async (name) => {
    const { to, requests } = await connect(api, serve);
    expect(await collect(api[name].items({}, to))).toEqual(all);
    expect([requests[0].url, requests[0].text, requests.length]).toEqual([`/${name}`, '', shapes[name][2] ?? 3]);
  });

  test('pages start where the caller says, keep the rest of the input and leave it unchanged', async () => {
    const { to, requests } = await connect(api, serve);
    const input = Object.freeze({ query: Object.freeze({ pageable: Object.freeze({ page: 1, size: 2 }) }) });
    const pages = await collect(api.springPageable.pages(input, to));
    expect(pages.map(({ number }) => number)).toEqual([1, 2]);
    expect(requests.map(queryOf)[1]).toEqual({ page: '2', size: '2' });
  });

  test('an unpaged operation has no iterators', () => {
    expect(Object.keys(api.single)).not.toContain('pages');
  });

  test('pages are fetched lazily, and a break or an abort ends the walk', async () => {
    const { to, requests } = await connect(api, serve);
    const lazy = api.google.items({}, to);
    await new Promise((resolve) => setTimeout(resolve, 10));
    expect(requests).toHaveLength(0);
    for await (const { id } of lazy) if (id === 2) break;
    const controller = new AbortController();
    const aborted = api.google.items({}, { ...to, signal: controller.signal });
    await aborted.next();
    controller.abort();
    await expect(aborted.next()).rejects.toMatchObject({ name: 'AbortError' });
    expect(requests).toHaveLength(2);
  });

  test.each([
    [
      'an empty page with a cursor',
      'google',
      [{ nextPageToken: 'x' }, { boats: [], nextPageToken: 'y' }, { boats: [a] }],
      [a],
    ],
    [
      'an empty page before the last',
      'strapi',
      [[a], [], [b]].map((data) => ({ data, meta: { pagination: { pageCount: 3 } } })),
      [a, b],
    ],
    ['a page that is short for being capped or filtered', 'fastApi', [[a, b], [c], [d], []], [a, b, c, d]],
    [
      'a count that is only the page’s',
      'dotNetIndex',
      [[a, b], [c], []].map((data) => ({ data, count: data.length })),
      [a, b, c],
    ],
    ['a null link beside a higher count', 'djangoPages', [{ count: 9, next: null, results: [a] }], [a]],
    ['a 404 past the end', 'fastApi', [[a, b], { status: 404, json: {} }], [a, b]],
    ['a page that only looks like the last', 'google', [{ boats: [0], nextPageToken: 'x' }, { boats: [0] }], [0, 0]],
    ['a null past the end', 'fastApi', [[a, b], { status: 200, json: null }], [a, b]],
    ['a server that clamps to its last page', 'fastApi', [[a, b], [c], [c]], [a, b, c]],
    [
      'a Link header that is not described',
      'fastApi',
      [
        { json: [a], headers: { link: '<?skip=9>; rel=next' } },
        { json: [b], headers: { link: '<?>; rel=prev' } },
      ],
      [a, b],
    ],
    ['a single page without its Link header', 'gitHub', [[a]], [a]],
  ])('%s loses nothing', async (_, name, replies, items) => {
    const { sent, ...outcome } = await walk(name, replies, { query: name === 'fastApi' ? { limit: 50 } : {} });
    expect([outcome, sent.length]).toEqual([{ items }, replies.length]);
  });

  test.each([
    [
      'repeats its cursor',
      'google',
      [
        { boats: [a], nextPageToken: 'x' },
        { boats: [b], nextPageToken: 'x' },
      ],
      [a, b],
    ],
    ['leads its cursors in a circle', 'google', ['x', 'y', 'x'].map((nextPageToken) => ({ nextPageToken })), []],
    [
      'repeats a page under a new cursor',
      'google',
      ['x', 'y'].map((nextPageToken) => ({ boats: [a], nextPageToken })),
      [a],
    ],
    [
      'repeats its link',
      'djangoPages',
      [
        { results: [a], next: '?page=2' },
        { results: [b], next: '?page=2' },
      ],
      [a, b],
    ],
    ['ignores the offset', 'fastApi', [[a, b]], [a, b]],
    ['ignores the page', 'unstatedOne', [{ items: [a, b], total: 5 }], [a, b]],
    ['has more but no cursor', 'slack', [{ messages: [a], has_more: true }], [a]],
    ['has more but no item to go on from', 'stripe', [{ data: [], has_more: true }], []],
    ['always has more and never an item', 'dotNet', [{ items: [], hasNextPage: true }], []],
    ['ignores the cursor of items without a key', 'google', [{ boats: ['a'], nextPageToken: 'x' }], ['a']],
    ['refuses with status 200', 'slack', [{ ok: false, error: 'invalid_cursor' }], []],
    ['sends no list', 'google', [{ boats: 'none' }], []],
  ])('a server that %s fails the walk', async (_, name, replies, items) => {
    expect(await walk(name, replies)).toMatchObject({
      items,
      error: { name: 'PagingError', message: expect.stringContaining('`pagination`') },
    });
  });

  test('a page that the server announced and then refuses is the operation’s error', async () => {
    const { error } = await walk('djangoPages', [
      { results: [a], next: '?page=2' },
      { status: 404, json: {} },
    ]);
    expect(api.djangoPages.isError(error)).toBe(true);
  });

  test('a caller who walks backwards goes on backwards', async () => {
    const replies = [
      { data: [c, d], has_more: true },
      { data: [a, b], has_more: false },
    ];
    const { sent } = await walk('stripe', replies, { query: { ending_before: '5' } });
    expect(sent).toEqual(['?ending_before=5', '?ending_before=3']);
  });

  test('a next URL passes through credentials, headers, middleware and retries', async () => {
    const replies = [
      { json: { results: [a], next: '/secured?page=2&key=secret' } },
      { status: 503 },
      { json: { results: [b] } },
    ];
    const seen = [];
    const middleware = [(request, next) => seen.push(queryOf(request).page) && next(request)];
    const { to, last } = await connect(api, () => replies.shift(), { auth, middleware, retry: { delay: 1 } });
    expect(await collect(api.secured.items({ headers: { 'X-Tenant': 't' } }, to))).toEqual([a, b]);
    expect(last()).toMatchObject({
      url: '/secured?page=2&key=secret',
      headers: { authorization: 'Bearer secret', 'x-tenant': 't' },
    });
    expect(seen).toEqual([undefined, '2']);
  });

  test.each(['http://', '//', ' /\\', '/\t/'])(
    'another origin, named with %j, gets nothing of the caller’s',
    async (start) => {
      const other = await loopback(({ url }) => ({
        json: url.endsWith('2') ? { results: [b], next: '?page=3' } : { results: [c] },
      }));
      const sign = (request, next) =>
        next({ ...request, headers: new Headers([...request.headers, ['x-signed', 'secret']]) });
      const instance = axios.create({ headers: { 'x-instance': 'secret' }, params: { instance: 'secret' } });
      instance.interceptors.request.use((config) => config.headers.set('x-intercepted', 'secret') && config);
      axios.defaults.headers.common['x-global'] = 'secret';
      onTestFinished(() => delete axios.defaults.headers.common['x-global']);
      const options = {
        auth,
        headers: { cookie: 'secret' },
        middleware: [sign],
        ...(transport === 'axios' && { axios: instance }),
      };
      const next = `${other.url.replace('http://', start)}/far?page=2`;
      const { to } = await connect(api, () => ({ json: { results: [a], next } }), options);
      const walked = api.secured.items(
        { headers: { 'X-Tenant': 'secret' } },
        { ...to, headers: { 'x-call': 'secret' } },
      );
      expect(await collect(walked)).toEqual([a, b, c]);
      expect(JSON.stringify(other.requests)).not.toContain('secret');
    },
  );

  test.runIf(transport === 'fetch')(
    'a link to the same host keeps HTTPS, and a default port is the same origin',
    async () => {
      const links = ['http://api.test/secured?page=2', 'https://API.test:443/secured?page=3', null];
      const fetch = vi.fn(async () => Response.json({ next: links.shift() }));
      await collect(api.secured.pages({}, { client: api.createClient({ baseUrl: 'https://api.test', auth, fetch }) }));
      expect(fetch.mock.calls.map(([url, { headers }]) => [new URL(url).origin, headers.has('authorization')])).toEqual(
        Array(3).fill(['https://api.test', true]),
      );
    },
  );

  test.runIf(transport === 'fetch')('in a browser, which may hide the Link header, counting takes over', async () => {
    vi.stubGlobal('location', { href: 'http://127.0.0.1/' });
    onTestFinished(() => vi.unstubAllGlobals());
    expect(await walk('gitHub', [[a], [b], []])).toEqual({ items: [a, b], sent: ['', '?page=2', '?page=3'] });
  });
});
