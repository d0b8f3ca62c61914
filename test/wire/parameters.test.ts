import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  connect,
  content,
  describeApi,
  forBothClients,
  integer,
  list,
  loadClient,
  object,
  outputs,
  text,
} from './clients.js';

const values = ['blue', ['blue', 'black'], { R: 100, G: 200 }];

// The style table of OpenAPI 3.2: place, style, explode, and the text for a string, a list and an object.
const table = [
  ['path', 'matrix', false, ';color=blue', ';color=blue,black', ';color=R,100,G,200'],
  ['path', 'matrix', true, ';color=blue', ';color=blue;color=black', ';R=100;G=200'],
  ['path', 'label', false, '.blue', '.blue,black', '.R,100,G,200'],
  ['path', 'label', true, '.blue', '.blue.black', '.R=100.G=200'],
  ['path', 'simple', false, 'blue', 'blue,black', 'R,100,G,200'],
  ['path', 'simple', true, 'blue', 'blue,black', 'R=100,G=200'],
  ['header', 'simple', false, 'blue', 'blue,black', 'R,100,G,200'],
  ['header', 'simple', true, 'blue', 'blue,black', 'R=100,G=200'],
  ['query', 'form', false, 'color=blue', 'color=blue,black', 'color=R,100,G,200'],
  ['query', 'form', true, 'color=blue', 'color=blue&color=black', 'R=100&G=200'],
  ['query', 'spaceDelimited', false, 'color=blue', 'color=blue%20black', 'color=R%20100%20G%20200'],
  ['query', 'pipeDelimited', false, 'color=blue', 'color=blue%7Cblack', 'color=R%7C100%7CG%7C200'],
  [
    'query',
    'deepObject',
    true,
    'color=blue',
    'color%5B0%5D=blue&color%5B1%5D=black',
    'color%5BR%5D=100&color%5BG%5D=200',
  ],
  ['cookie', 'form', false, 'color=blue', 'color=blue,black', 'color=R,100,G,200'],
  ['cookie', 'form', true, 'color=blue', 'color=blue; color=black', 'R=100; G=200'],
  ['cookie', 'cookie', false, 'color=blue', 'color=blue,black', 'color=R,100,G,200'],
  ['cookie', 'cookie', true, 'color=blue', 'color=blue; color=black', 'R=100; G=200'],
];
const places = {
  path: ['path', ({ url }) => url.split('/')[2]],
  query: ['query', ({ url }) => url.split('?')[1]],
  header: ['headers', ({ headers }) => headers.color],
  cookie: ['cookies', ({ headers }) => headers.cookie],
};
const parameter = (name, place, rest = {}) => ({ name, in: place, required: place === 'path', schema: {}, ...rest });
const inJson = (name, place) => ({ name, in: place, required: true, content: content({ 'application/json': {} }) });

const styled = table.map(([place, style, explode], index) => [
  `row${index}`,
  {
    path: place === 'path' ? `/row${index}/{color}` : `/row${index}`,
    parameters: [parameter('color', place, { style, explode })],
  },
]);
const description = describeApi({
  ...Object.fromEntries(styled),
  plain: {
    path: '/plain/{id}/end',
    parameters: ['path', 'query', 'header', 'cookie'].map((place) => parameter('id', place)),
  },
  reserved: {
    path: '/reserved/{id}',
    parameters: [parameter('id', 'path', { allowReserved: true }), parameter('q', 'query', { allowReserved: true })],
  },
  nested: { parameters: [parameter('f', 'query', { style: 'deepObject' })] },
  json: {
    path: '/json/{p}',
    parameters: [inJson('p', 'path'), inJson('q', 'query'), inJson('h', 'header'), inJson('c', 'cookie')],
  },
  odd: { parameters: ['__proto__', 'constructor'].map((name) => parameter(name, 'query', { explode: false })) },
  twoInOne: { path: '/files/{name}.{kind}', parameters: [parameter('name', 'path'), parameter('kind', 'path')] },
  fixedQuery: { path: '/fixed?action=list', parameters: [parameter('page', 'query')] },
  wholeForm: {
    parameters: [
      {
        name: 'q',
        in: 'querystring',
        content: content({ 'application/x-www-form-urlencoded': object({ a: text, b: list(integer) }) }),
      },
    ],
  },
  wholeJson: { parameters: [inJson('q', 'querystring')] },
});

forBothClients(description, (api) => {
  test.each(table.map((row, index) => [...row.slice(0, 3), row.slice(3), index]))(
    '%s in the style %s, explode %s',
    async (place, _style, _explode, expected, index) => {
      const { to, requests } = await connect(api);
      const [key, read] = places[place];
      for (const color of values) await api[`row${index}`]({ [key]: { color } }, to);
      expect(requests.map(read)).toEqual(expected);
    },
  );

  test('falsy values are sent, and absent ones are not', async () => {
    const { to, requests } = await connect(api);
    for (const id of [0, false]) await api.plain({ path: { id }, query: { id }, headers: { id }, cookies: { id } }, to);
    for (const id of ['', undefined, null, []]) await api.plain({ path: { id: 1 }, query: { id } }, to);
    expect(requests.map(({ url, headers }) => [url, headers.id, headers.cookie].join(' ').trim())).toEqual([
      '/plain/0/end?id=0 0 id=0',
      '/plain/false/end?id=false false id=false',
      '/plain/1/end?id=',
      '/plain/1/end',
      '/plain/1/end',
      '/plain/1/end',
    ]);
  });

  test('a delimiter inside a value is encoded', async () => {
    const { to, last } = await connect(api);
    await api.row8({ query: { color: ['a,b', 'c&d=e'] } }, to);
    expect(last().url).toBe('/row8?color=a%2Cb,c%26d%3De');
  });

  test('a list repeats its key within an object, and is joined by commas within a list', async () => {
    const { to, requests } = await connect(api);
    await api.plain({ path: { id: 1 }, query: { id: { page: 0, sort: ['name,asc', 'age'], none: [] } } }, to);
    await api.plain({ path: { id: 1 }, query: { id: [[1, 2], [3]] } }, to);
    expect(requests.map(({ url }) => url.split('?')[1])).toEqual(['page=0&sort=name%2Casc&sort=age', 'id=1,2&id=3']);
  });

  test('JSON in a header may hold any text', async () => {
    const { to, last } = await connect(api);
    await api.json({ path: { p: 1 }, headers: { h: { path: 'é日😀' } } }, to);
    expect(last().headers.h).toBe('{"path":"\\u00e9\\u65e5\\ud83d\\ude00"}');
  });

  test('allowReserved keeps reserved characters and escapes, but cannot end the URL', async () => {
    const { to, last } = await connect(api);
    await api.reserved({ path: { id: 'a/b:c?d#e' }, query: { q: 'a/b:c,d?e@%20% é😀#f' } }, to);
    expect(last().url).toBe('/reserved/a/b:c%3Fd%23e?q=a/b:c,d?e@%20%25%20%C3%A9%F0%9F%98%80%23f');
  });

  test('deepObject nests, and writes dates', async () => {
    const { to, last } = await connect(api);
    await api.nested({ query: { f: { a: { b: [{ c: 1 }, 2] }, none: undefined, at: new Date(0) } } }, to);
    expect(decodeURIComponent(last().url)).toBe('/nested?f[a][b][0][c]=1&f[a][b][1]=2&f[at]=1970-01-01T00:00:00.000Z');
  });

  test('content parameters are written in their media type', async () => {
    const { to, last } = await connect(api);
    await api.json({ path: { p: [1] }, query: { q: { a: 'b' } }, headers: { h: 'x' }, cookies: { c: { d: 1 } } }, to);
    expect(last()).toMatchObject({
      url: '/json/%5B1%5D?q=%7B%22a%22%3A%22b%22%7D',
      headers: { h: '"x"', cookie: 'c=%7B%22d%22%3A1%7D' },
    });
  });

  test('a querystring parameter is the whole query, and a fixed query stays', async () => {
    const { to, requests } = await connect(api);
    await api.wholeForm({ query: { a: 'x y', b: [1, 2] } }, to);
    await api.wholeJson({ query: { a: [1] } }, to);
    await api.fixedQuery({ query: { page: 2 } }, to);
    expect(requests.map(({ url }) => url)).toEqual([
      '/wholeForm?a=x%20y&b=1&b=2',
      '/wholeJson?%7B%22a%22%3A%5B1%5D%7D',
      '/fixed?action=list&page=2',
    ]);
  });

  test('the names of inherited properties are ordinary keys', async () => {
    const { to, last } = await connect(api);
    await api.odd({ query: JSON.parse('{"__proto__":[1,2],"constructor":[3,4],"toString":[5,6]}') }, to);
    expect(last().url).toBe('/odd?__proto__=1,2&constructor=3,4&toString=5&toString=6');
  });

  test('a path value cannot change the route', async () => {
    const { to, requests } = await connect(api);
    for (const id of ['..', '.', '', undefined, null, ['..']]) {
      await expect(api.plain({ path: { id } }, to)).rejects.toThrow(TypeError);
    }
    for (const id of ['a/../b', '%2e%2E']) await expect(api.reserved({ path: { id } }, to)).rejects.toThrow(TypeError);
    await expect(api.row2({ path: { color: '.' } }, to)).rejects.toThrow(TypeError);
    await expect(api.twoInOne({ path: { name: '.', kind: '' } }, to)).rejects.toThrow(TypeError);
    expect(requests).toEqual([]);
  });

  test('any text arrives as the value that it was', async () => {
    const { to, last } = await connect(api);
    const awkward = fc.string({ minLength: 1, unit: fc.constantFrom(...'./\\%2e?#&=+;, \n{}$\'"é😀') });
    const property = fc.asyncProperty(
      awkward.filter((id) => !/^\.\.?$/.test(id)),
      async (id) => {
        await api.plain({ path: { id }, query: { id }, cookies: { id } }, to);
        const url = new URL(last().url, 'http://127.0.0.1');
        expect(url.pathname.split('/').map(decodeURIComponent)).toEqual(['', 'plain', id, 'end']);
        expect([...url.searchParams]).toEqual([['id', id]]);
        expect(last().headers.cookie.split('; ').map(decodeURIComponent)).toEqual([`id=${id}`]);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });

  test('a header or cookie value cannot add another', async () => {
    const { to, requests } = await connect(api);
    await expect(api.plain({ path: { id: 1 }, headers: { id: 'a\r\nX-Added: 1' } }, to)).rejects.toThrow(TypeError);
    await api.row15({ cookies: { color: 'a=b; admin=1\r\n' } }, to);
    expect(requests.map(({ headers }) => headers.cookie)).toEqual(['color=a=b%3B admin=1%0D%0A']);
  });
});

describe.each(Object.keys(outputs))('Swagger 2 with %s', (transport) => {
  test('collectionFormat holds in every place', async () => {
    const array = (name, place, collectionFormat) => ({
      name,
      in: place,
      required: true,
      ...list(text),
      collectionFormat,
    });
    const formats = ['csv', 'ssv', 'tsv', 'pipes', 'multi'];
    const parameters = [
      ...formats.map((format) => array(format, 'query', format)),
      { ...array('grid', 'query', 'csv'), items: { ...list(text), collectionFormat: 'pipes' } },
      array('p', 'path', 'pipes'),
      array('h', 'header', 'ssv'),
      array('f', 'formData', 'csv'),
    ];
    const { info, paths } = describeApi({ send: { method: 'post', path: '/{p}', parameters } });
    const api = await loadClient(transport, {
      swagger: '2.0',
      info,
      paths,
      consumes: ['application/x-www-form-urlencoded'],
    });
    const { to, last } = await connect(api);
    const pair = ['a', 'b'];
    const query = { ...Object.fromEntries(formats.map((format) => [format, pair])), grid: [pair, pair] };
    await api.send({ path: { p: pair }, query, headers: { h: pair }, body: { f: pair } }, to);
    expect(last()).toMatchObject({
      url: '/a%7Cb?csv=a,b&ssv=a%20b&tsv=a%09b&pipes=a%7Cb&multi=a&multi=b&grid=a%7Cb,a%7Cb',
      headers: { h: 'a b' },
      text: 'f=a,b',
    });
  });
});
