const accept = { accept: 'application/json, */*; q=0.01', 'accept-charset': 'utf-8' };
const json = 'application/json;charset=UTF-8';
const form = 'application/x-www-form-urlencoded;charset=UTF-8';
const multipart = 'multipart/form-data; boundary=<boundary>';

const get = (url, headers = accept) => ({ method: 'GET', url, headers, body: '' });
const send = (method, type, body, headers = accept) => ({
  method,
  url: '/t',
  headers: { ...headers, ...(type && { 'content-type': type }) },
  body,
});
const part = (head, value) =>
  `<boundary>\r\nContent-Disposition: form-data; ${head}\r\n\r\n${value}\r\n<boundary>--\r\n`;
const file = (name, filename, value) =>
  part(`name="${name}"; filename="${filename}"\r\nContent-Type: application/octet-stream`, value);

const resolved = { outcome: 'resolved', kind: 'object', value: { code: 0 } };
const sends = (...requests) => ({ requests, results: [resolved] });
const twice = [get('/t'), get('/t')];
const badHeader = {
  outcome: 'rejected',
  kind: 'TypeError',
  message: 'Headers.set: "bad name" is an invalid header name.',
};

/** What each case that records a bug must do instead. */
export const corrections = {
  'get-query-undefined-object': sends(get('/t?o=%7B%22k%22%3A1%7D')),
  'get-query-reserved-unescaped': sends(get('/t?a=x%26y%3D1%2B2&b=p%23q&c=3')),
  'get-url-has-query': sends(get('/t?v=1&a=1')),
  'method-upper-get': sends(get('/t?a=1')),
  'method-lower-patch': sends(send('PATCH', json, '{"a":1}')),
  'type-alias-ignored': sends(send('POST', json, '{"a":1}')),
  'config-type-alias-ignored': sends(send('POST', json, '{"a":1}')),
  'url-param-optional-absent': sends(get('/t/1?sid=1')),
  'url-param-zero': sends(get('/u/0?id=0')),
  'url-param-unescaped': sends(get('/u/a%2Fb?id=a%2Fb')),
  'url-static-segment-replaced': sends(get('/uid/list?id=5')),
  'urlsearchparams-undefined-object': sends(send('POST', form, 'o=%7B%22k%22%3A1%7D')),
  'formdata-instance-argument': sends(send('POST', multipart, part('name="a"', 1))),
  'formdata-configured-content-type': sends(send('POST', multipart, part('name="a"', 1), { accept: '*/*' })),
  'origin-plain-object': sends(send('POST', json, '{"a":1}')),
  'origin-no-argument': sends(send('POST', undefined, '')),
  'headers-api-replaces-config': sends(get('/t', { 'x-g': 'g', 'x-a': 'a', accept: '*/*' })),
  'headers-content-type-overwritten': sends(send('POST', 'application/vnd.x+json', '{}')),
  'headers-content-type-doubled': sends(send('POST', 'application/vnd.x+json', '{}')),
  'needs-blob-refuses-file': sends(send('POST', multipart, file('a', 'a', 'x'))),
  'needs-unknown-type': sends(get('/t?a=1')),
  'needs-unquoted-null': sends(get('/t?a=null')),
  'json-null-is-success': { requests: [get('/t')], results: [{ outcome: 'rejected', kind: 'null', value: null }] },
  'json-false': { requests: [get('/t')], results: [{ outcome: 'resolved', kind: 'boolean', value: false }] },
  'dedupe-different-blobs': {
    requests: ['one', 'two'].map((value) => send('POST', multipart, file('f', 'blob', value))),
    results: [resolved, resolved],
  },
  'dedupe-different-urlsearchparams': {
    requests: ['a=1', 'a=2'].map((body) => send('POST', form, body)),
    results: [resolved, resolved],
  },
  'dedupe-repeat-in-then-hangs': sends(...twice),
  'dedupe-repeat-after-await-hangs': sends(...twice),
  'dedupe-retry-in-catch-http-hangs': {
    requests: twice,
    results: [{ outcome: 'rejected', kind: 'Response', status: 500, bodyUsed: false }],
  },
  'dedupe-retry-in-catch-mismatch-hangs': {
    requests: twice,
    results: [{ outcome: 'rejected', kind: 'object', value: { code: 1 } }],
  },
  'dedupe-stuck-after-throw': { requests: [], results: [badHeader, badHeader] },
  'error-message-html-escaped': {
    requests: [],
    results: [{ outcome: 'rejected', kind: 'Error', message: "can't <go>" }],
  },
};
