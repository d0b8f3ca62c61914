import { runPlugins } from '@tapweave/core/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import inputYaml from './index.js';
import { isEndpointList, parseEndpointList } from './list.js';

function parse(data, options = {}) {
  const problems = [];
  const report = (problem) => problems.push(problem);
  return { model: parseEndpointList({ name: 'api.yml', data }, { report, ...options }), problems };
}

const one = (endpoint, config, options) => parse({ api: [{ name: 'f', url: '/t', ...endpoint }], config }, options);
const operationOf = (...list) => one(...list).model.operations[0];
const summary = ({ problems }) => problems.map(({ code, severity, at }) => `${severity} ${code} ${at}`);

test('recognises lists and leaves other formats alone', () => {
  expect([{ api: [] }, { api: null }, { api: { name: 'f' } }].map(isEndpointList)).toEqual([true, true, true]);
  expect([{ openapi: '3.1.0', api: [] }, { api: 'v1' }, [], null].some(isEndpointList)).toBe(false);
});

describe('settings', () => {
  test('an endpoint wins over config, config over the option, and the option over the default', () => {
    const options = { config: { timeout: 1, mode: 'no-cors', cache: 'reload' } };
    expect(operationOf({ timeout: 3 }, { timeout: 2, mode: 'CORS' }, options).policy).toMatchObject({
      timeout: 3,
      mode: 'cors',
      cache: 'reload',
      cacheBuster: '_',
      credentials: 'same-origin',
    });
  });

  test('type is an alias that method wins over on its own level only', () => {
    expect(operationOf({ type: 'put' }, { method: 'post' }).method).toBe('PUT');
    expect(operationOf({ type: 'put', method: 'patch' }).method).toBe('PATCH');
  });

  test('a key without a value is left out', () => {
    const { model, problems } = one({ needs: null, success: null, timeout: null }, null);
    expect(problems).toEqual([]);
    expect(model.operations[0].policy.timeout).toBe(5000);
  });

  test.each([0, Number.POSITIVE_INFINITY])('a timeout of %s sets no timer', (timeout) => {
    expect(operationOf({ timeout }).policy).not.toHaveProperty('timeout');
  });

  test('the spellings of YAML 1.1 are read', () => {
    const policyOf = (ignoreResponse) => operationOf({ timeout: '10_000', success: 'a' }, { ignoreResponse }).policy;
    expect(policyOf('yes')).toMatchObject({ timeout: 10_000, envelope: { allowMissing: true } });
    expect(policyOf('Off').envelope).toEqual({ pick: ['a'] });
    expect(summary(one({}, { ignoreResponse: 'maybe' }))).toEqual([
      'error list/invalid-value api.yml#/config/ignoreResponse',
    ]);
  });

  test('headers merge whatever their letter case', () => {
    const { headers } = operationOf({ headers: { 'x-a': 2 } }, { headers: { 'X-A': 1, 'X-B': true } }).policy;
    expect(headers).toEqual({ 'x-a': '2', 'X-B': 'true', Accept: '*/*' });
  });

  test('only an endpoint with another rootUrl has servers of its own', () => {
    const api = [
      { name: 'a', url: 'a' },
      { name: 'b', url: '/b', rootUrl: '' },
    ];
    const { model } = parse({ api, config: { rootUrl: '/v1/' } });
    expect(model.servers).toEqual([{ url: '/v1', variables: [] }]);
    expect(model.operations.map(({ path, servers }) => [path, servers?.[0].url])).toEqual([
      ['/a', undefined],
      ['/b', ''],
    ]);
  });

  test('__proto__ is an ordinary key', () => {
    const own = (value) => Object.fromEntries([['__proto__', value]]);
    const { flat, policy } = operationOf({ needs: own('String'), isSuccess: own(1), headers: own('x') });
    expect(flat.type.properties[0].name).toBe('__proto__');
    expect(Object.entries(policy.envelope.success)).toEqual([['__proto__', 1]]);
    expect(Object.keys(policy.headers)).toContain('__proto__');
  });
});

describe('problems', () => {
  test('an unknown key is a warning with the nearest right one', () => {
    const result = parse({
      api: [{ name: 'f', url: '/t', timout: 1, needs: { a: 'Strng' }, dataType: 'jsn', 'x-own': 1 }],
      config: { rootURL: '/', errorMessage: { errorTimout: 'x' } },
      confg: {},
    });
    expect(result.problems.map(({ severity, at, fix }) => [severity, at, fix])).toEqual([
      ['warning', 'api.yml#/confg', 'Did you mean "config"?'],
      ['warning', 'api.yml#/config/rootURL', 'Did you mean "rootUrl"?'],
      ['warning', 'api.yml#/config/errorMessage/errorTimout', 'Did you mean "errorTimeout"?'],
      ['warning', 'api.yml#/api/0/timout', 'Did you mean "timeout"?'],
      ['warning', 'api.yml#/api/0/dataType', 'Did you mean "JSON"?'],
      ['warning', 'api.yml#/api/0/needs/a', 'Did you mean "String"?'],
    ]);
  });

  test('a misspelt method is a warning, and a method of an extension is not', () => {
    expect(one({ method: 'psot' }).problems).toMatchObject([{ severity: 'warning', fix: 'Did you mean "post"?' }]);
    expect(one({ method: 'propfind' }).problems).toEqual([]);
    expect(summary(one({ method: 'post.' }))).toEqual(['error list/invalid-value api.yml#/api/0/method']);
  });

  test('all errors of a list are reported, each at its place', () => {
    const api = [
      { url: '/a' },
      { name: 'b' },
      { name: 'b', url: '/b' },
      'c',
      { name: 'd', url: '/d', method: 'g et', timeout: 'soon', isSuccess: { code: [0] } },
    ];
    expect(summary(parse({ api }))).toEqual([
      'error list/missing-key api.yml#/api/0',
      'error list/missing-key api.yml#/api/1',
      'error list/repeated-name api.yml#/api/2/name',
      'error list/invalid-value api.yml#/api/3',
      'error list/invalid-value api.yml#/api/4/method',
      'error list/invalid-value api.yml#/api/4/timeout',
      'error list/invalid-value api.yml#/api/4/isSuccess/code',
    ]);
  });

  test('a name that two lists have is an error', async () => {
    const files = { 'a.yml': 'api: [{ name: f, url: /a }]', 'b.yml': 'api:\n- url: /b\n  name: f' };
    expect((await runPlugins(inputYaml(), { files, input: Object.keys(files) })).diagnostics).toMatchObject([
      { message: 'The name "f" is already that of an endpoint in a.yml.', location: { file: 'b.yml', line: 3 } },
    ]);
  });

  test('what cannot take effect is a warning', () => {
    const headers = { 'a b': 'x', 'Content-Type': 'multipart/form-data' };
    expect(summary(one({ name: 'a-b', method: 'post', dataType: 'FormData', headers, promise: 'P' }))).toEqual([
      'warning list/config-only api.yml#/api/0/promise',
      'warning list/invalid-header api.yml#/api/0/headers/a b',
      'warning list/multipart-content-type api.yml#/api/0/headers/Content-Type',
      'warning list/name-not-identifier api.yml#/api/0/name',
    ]);
  });

  test('code in promise comes only from the user', () => {
    const promise = 'require("bluebird")';
    expect(summary(one({}, { promise }))).toEqual(['error list/promise-script api.yml#/config/promise']);
    expect(operationOf({}, { promise }).flat.promise).toBeUndefined();
    expect(operationOf({}, { promise }, { trusted: true }).flat.promise).toBe(promise);
    expect(operationOf({}, {}, { config: { promise } }).flat.promise).toBe(promise);
    expect(operationOf({}, { promise: 'window.Q.Promise' }).flat.promise).toBe('window.Q.Promise');
  });

  test('any value under any key gives an operation or an error', () => {
    const keys = 'name url method type rootUrl dataType timeout mode cache headers needs isSuccess success fail';
    const settings = fc.dictionary(fc.constantFrom(...keys.split(' '), 'errorMessage', 'promise'), fc.jsonValue());
    const property = fc.property(settings, settings, (endpoint, config) => {
      const { model, problems } = one(endpoint, config);
      expect(model.operations.length === 1 || problems.some(({ severity }) => severity === 'error')).toBe(true);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});

test.each([
  [{ success: { id: 'Number' } }, '"success" must be a list of names, but it is a mapping.'],
  [{ fail: [{ id: 'Number' }] }, 'Item 1 of "fail" must be a name, but it is a mapping.'],
])('says what %j should have been', (endpoint, message) => {
  expect(one(endpoint).problems).toMatchObject([{ message }]);
});
