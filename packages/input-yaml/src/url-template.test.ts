import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseUrlTemplate } from './url-template.js';

test.each([
  ['/u/:id', '/u/{id}', ['id']],
  [':id/:id/:user-name', '{id}/{id}/{user-name}', ['id', 'user-name']],
  ['/u/:编号', '/u/{编号}', ['编号']],
  ['/u/:id.json', '/u/:id.json', []],
  ['/uid/a:b/:', '/uid/a:b/:', []],
  ['http://localhost:8080/:id', 'http://localhost:8080/{id}', ['id']],
  ['/u/:id?next=/:page', '/u/{id}?next=/:page', ['id']],
  ['/u/:id?', '/u/{id}', ['id']],
  ['/u/{id}#top', '/u/%7Bid%7D', []],
])('reads %s', (url, path, parameters) => {
  expect(parseUrlTemplate(url)).toEqual({ path, parameters });
});

test('a declared key is a name whatever it holds', () => {
  expect(parseUrlTemplate('/u/:user.id', ['user.id'])).toEqual({ path: '/u/{user.id}', parameters: ['user.id'] });
});

const piece = fc.oneof(fc.constantFrom(...'/:?#{}.%', '/:', '/:id', '__proto__'), fc.string({ unit: 'binary' }));

test('any URL gives a path whose braces are exactly its parameters, and loses nothing', () => {
  const property = fc.property(fc.array(piece), fc.array(piece), (pieces, declared) => {
    const url = pieces.join('');
    const { path, parameters } = parseUrlTemplate(url, declared);
    const marked = [...path.matchAll(/(?<=^|\/)\{([^{}/]+)\}(?=$|[/?])/g)].map((match) => match[1]);
    expect([...new Set(marked)]).toEqual(parameters);
    const restored = path.replace(/\{([^{}]+)\}/g, ':$1');
    const sent = url.split('#')[0].replace(/^([^?]*)\?$/, '$1');
    expect(restored).toBe(sent.replaceAll('{', '%7B').replaceAll('}', '%7D'));
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});
