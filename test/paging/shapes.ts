import { content, describeApi, integer, list, object, reply, text } from '../wire/clients.js';

export const flag = { type: 'boolean' };
export const item = object({ id: integer }, ['id']);
export const items = list(item);
export const uri = { type: ['string', 'null'], format: 'uri' };
export const all = [1, 2, 3, 4, 5].map((id) => ({ id }));

/** An operation with these query parameters and this reply. */
export function paged(parameters, schema, { headers, ...rest } = {}) {
  return {
    parameters: Object.entries(parameters).map(([name, { style, description, ...schema }]) => ({
      name,
      in: 'query',
      style,
      description,
      schema,
    })),
    responses: { 200: { ...reply({ 'application/json': schema }), headers } },
    ...rest,
  };
}

export const posted = (body, schema, rest) =>
  paged({}, schema, { method: 'post', requestBody: { content: content({ 'application/json': body }) }, ...rest });

/** Serves `all` two at a time from the index that a request asks for. */
const from = (start, wrap) => {
  const index = Number(start ?? 0);
  return { json: wrap(all.slice(index, index + 2), index + 2 < all.length ? index + 2 : undefined, index / 2) };
};
const fromOne = (page, wrap) => from((Number(page ?? 1) - 1) * 2, wrap);
const fromZero = (page, wrap) => from(Number(page ?? 0) * 2, wrap);
const token = (next) => next && `${next}/+=`;
const untoken = (value) => (value ? /^(\d)\/\+=$/.exec(value)[1] : 0);
const bare = (page) => page;

const spring = object({
  content: items,
  number: integer,
  size: integer,
  totalElements: integer,
  totalPages: integer,
  last: flag,
});
const springPage = (content, next, number) => ({
  content,
  number,
  size: 2,
  totalElements: 5,
  totalPages: 3,
  last: !next,
});
const django = object({ count: integer, next: uri, previous: uri, results: items });

/**
 * How servers page: the operation, its server, which takes the query, the body and the request's own URL, and the
 * number of requests for all items, if that is not 3.
 */
export const shapes = {
  spring: [paged({ page: integer, size: integer }, spring), (query) => fromZero(query.page, springPage)],
  springPageable: [
    paged({ pageable: object({ page: integer, size: integer }) }, spring),
    (query) => fromZero(query.page, springPage),
  ],
  djangoPages: [
    paged({ page: integer }, django),
    (query, _, url) =>
      fromOne(query.page, (results, next) => ({
        count: 5,
        next: next ? `${url}?page=${next / 2 + 1}` : null,
        results,
      })),
  ],
  djangoCursor: [
    paged({ cursor: text }, django),
    (query, _, url) =>
      from(untoken(query.cursor), (results, next) => ({
        next: next ? `${url}?cursor=${encodeURIComponent(token(next))}` : null,
        results,
      })),
  ],
  dotNet: [
    paged({ PageNumber: integer }, object({ items, pageNumber: integer, hasNextPage: flag })),
    (query) =>
      fromOne(query.PageNumber, (items, next, index) => ({ items, pageNumber: index + 1, hasNextPage: Boolean(next) })),
  ],
  dotNetIndex: [
    paged(
      { PageIndex: { type: ['integer', 'string'], default: 0 } },
      object({ data: items, count: { type: ['integer', 'string'] } }),
    ),
    (query) => fromZero(query.PageIndex, (data) => ({ data, count: '5' })),
  ],
  myBatisPlus: [
    paged({ current: integer, size: integer }, object({ records: items, current: integer, pages: integer })),
    (query) => fromOne(query.current, (records, _, index) => ({ records, current: index + 1, pages: 3 })),
  ],
  airtable: [
    paged({ offset: text, pageSize: integer }, object({ records: items, offset: text })),
    (query) => from(untoken(query.offset), (records, next) => ({ records, offset: token(next) })),
  ],
  cloudflare: [
    paged({ cursor: text }, object({ errors: items, result: items, result_info: object({ cursor: text }) })),
    (query) => from(untoken(query.cursor), (result, next) => ({ result, result_info: { cursor: token(next) ?? '' } })),
  ],
  salesforce: [
    paged({}, object({ records: items, nextRecordsUrl: text })),
    (query) => from(query.at, (records, next) => ({ records, nextRecordsUrl: next && `/salesforce?at=${next}` })),
  ],
  laravel: [
    paged({}, object({ data: items, current_page: integer, last_page: integer, next_page_url: uri })),
    (query, _, url) =>
      fromOne(query.page, (data, next) => ({ data, next_page_url: next ? `${url}?page=${next / 2 + 1}` : null })),
  ],
  strapi: [
    paged(
      { 'pagination[page]': { ...integer, description: 'Page number (default: 0)' } },
      object({ data: items, meta: object({ pagination: object({ pageCount: integer }) }) }),
    ),
    (query) => fromOne(query['pagination[page]'], (data) => ({ data, meta: { pagination: { pageCount: 3 } } })),
  ],
  jsonApi: [
    paged(
      { page: { ...object({ number: integer }), style: 'deepObject' } },
      object({ data: items, included: items, links: object({ next: uri }) }),
    ),
    (query) =>
      fromOne(query['page[number]'], (data, next) => ({
        data,
        links: { next: next && { href: `?page[number]=${next / 2 + 1}` } },
      })),
  ],
  oData: [
    paged({ $skip: integer, $top: integer }, object({ value: items, '@odata.nextLink': text })),
    (query) =>
      from(query.$skiptoken, (value, next) => ({ value, '@odata.nextLink': next && `oData?$skiptoken=${next}` })),
  ],
  google: [
    paged({ pageToken: text }, object({ boats: items, unreachable: list(text), nextPageToken: text })),
    (query) => from(untoken(query.pageToken), (boats, next) => ({ boats, nextPageToken: token(next) })),
  ],
  aws: [
    posted(object({ NextToken: text }), object({ Boats: items, NextToken: text }), {
      parameters: [{ name: 'NextToken', in: 'query', schema: text }],
    }),
    (_, body) => from(untoken(body?.NextToken), (Boats, next) => ({ Boats, NextToken: token(next) })),
  ],
  dynamo: [
    posted(
      object({ ExclusiveStartKey: { type: 'object' } }),
      object({ Items: items, LastEvaluatedKey: { type: 'object' } }),
    ),
    (_, body) => from(body?.ExclusiveStartKey.at, (Items, at) => ({ Items, LastEvaluatedKey: at && { at } })),
  ],
  markers: [
    paged(
      { KeyMarker: text, VersionMarker: text },
      object({ Versions: items, NextKeyMarker: text, NextVersionMarker: text }),
    ),
    (query) =>
      from(query.VersionMarker, (Versions, next) => ({
        Versions,
        NextKeyMarker: next && 'key',
        NextVersionMarker: next && `${next}`,
      })),
  ],
  stripe: [
    paged({ starting_after: text, ending_before: text }, object({ data: items, has_more: flag })),
    (query) => from(query.starting_after, (data, next) => ({ data, has_more: Boolean(next) })),
  ],
  slack: [
    paged({ token: text, cursor: text }, object({ ok: flag, messages: items, has_more: flag })),
    (query) =>
      from(untoken(query.cursor), (messages, next) => ({
        messages,
        response_metadata: { next_cursor: token(next) ?? '' },
      })),
  ],
  gitHub: [
    paged({ page: { ...integer, default: 1 } }, items, { headers: { Link: { schema: text } } }),
    (query, _, url) => {
      const page = Number(query.page ?? 1);
      const links = [
        `<${url}?a=1,2>; title="a, rel=next"; rel="first"`,
        page < 3 && `<${url}?page=${page + 1}>; rel="next last"`,
      ];
      return { ...fromOne(page, bare), headers: { link: links.filter(Boolean).join(', ') } };
    },
  ],
  gitLab: [
    paged({ page: integer }, items, { headers: { 'X-Next-Page': { schema: integer } } }),
    ({ page = 1 }) => ({ ...fromOne(page, bare), headers: { 'x-next-page': page < 3 ? Number(page) + 1 : '' } }),
  ],
  misdescribed: [
    paged({ page: { ...integer, default: 0 } }, object({ items, page: integer, pages: integer })),
    (query) => fromOne(query.page, (items, _, index) => ({ items, page: index + 1, pages: 3 })),
    4,
  ],
  fastApi: [paged({ skip: { ...integer, default: 0 }, limit: integer }, items), (query) => from(query.skip, bare), 4],
  unstatedOne: [
    paged({ page: integer }, object({ items, total: integer })),
    (query) => fromOne(query.page, (items) => ({ items, total: 5 })),
    4,
  ],
  unstatedZero: [
    paged({ page: integer }, object({ items, total: integer })),
    (query) => fromZero(query.page, (items) => ({ items, total: 5 })),
  ],
  scim: [
    paged({ startIndex: integer }, object({ Resources: items, totalResults: integer })),
    (query) => from((query.startIndex ?? 1) - 1, (Resources) => ({ Resources, totalResults: 5 })),
    4,
  ],
  azure: [
    paged({}, object({ boats: items, buoys: items, onward: text }), {
      'x-ms-pageable': { nextLinkName: 'onward', itemName: 'buoys' },
    }),
    (query, _, url) => from(query.at, (buoys, next) => ({ boats: [], buoys, onward: next && `${url}?at=${next}` })),
  ],
  speakeasy: [
    paged({ since: integer }, object({ feed: object({ rows: items }) }), {
      'x-speakeasy-pagination': {
        type: 'cursor',
        inputs: [{ name: 'since', in: 'parameters', type: 'cursor' }],
        outputs: { nextCursor: '$.feed.rows[-1].id' },
      },
    }),
    (query) => from(query.since, (rows) => ({ feed: { rows } })),
    4,
  ],
  fern: [
    posted(object({ window: object({ mark: text }) }), object({ boats: items, at: object({ mark: text }) }), {
      'x-fern-pagination': {
        cursor: '$request.window.mark',
        next_cursor: '$response.at.mark',
        results: '$response.boats',
      },
    }),
    (_, body) => from(untoken(body?.window.mark), (boats, next) => ({ boats, at: { mark: token(next) } })),
  ],
};

export const operations = Object.fromEntries(Object.entries(shapes).map(([name, [operation]]) => [name, operation]));
export const source = describeApi(operations);

export const queryOf = ({ url }) => Object.fromEntries(new URL(url, 'http://127.0.0.1').searchParams);

/** Answers a request as the server of its shape does. */
export function serve(request) {
  const [, name] = /^\/(\w+)/.exec(request.url);
  return shapes[name][1](
    queryOf(request),
    request.text ? JSON.parse(request.text) : undefined,
    `http://${request.headers.host}/${name}`,
  );
}
