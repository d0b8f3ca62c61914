// The declarations below are copied into `msw.ts` as text.
import { HttpHandler, HttpResponse } from 'msw';
import { bodyOf, decoded, queryOf, type Reading } from './requests.js';
import type { MockOptions, MockRequest } from './types.js';

interface Answer {
  status: number;
  headers?: ResponseInit['headers'];
  body?: unknown;
  envelope?: object;
}

interface Route extends Reading {
  method: string;
  path: string;
  /** The paths of its own servers. */
  bases?: string[];
  /** The path parameters that may hold slashes, and those whose segment may be left out. */
  spanning?: string[];
  optional?: string[];
  /** The program's names of path parameters, where they differ. */
  names?: Record<string, string>;
  /** What tells it from other operations on its path. */
  query?: Record<string, string>;
  headers?: Record<string, string>;
  /** The paths of operations that are closer matches for some of its URLs. */
  except?: string[];
  /** By status, where not every reply is JSON. */
  formats?: Record<string, [form: 'json' | 'text' | 'binary' | 'jsonLines' | 'events', mediaType: string]>;
  /** What stands around the body of a success, and the field that holds it. */
  envelope?: { fields: object; field?: string };
  /** By status, from the program's values to the wire's. */
  writes?: Record<string, ((value: unknown) => unknown) | null>;
  reply: Answer;
}

/** Gives the parameters of a path that fits the template. */
function pathMatcher(template: string, route?: Route): (path: string) => Record<string, string> | undefined {
  const parts = template.split(/\{([^{}]+)\}/);
  const renamed = new Map(Object.entries(route?.names ?? {}));
  const names = parts.filter((_, index) => index % 2 === 1).map((name) => renamed.get(name) ?? name);
  const pieces = parts.map((part, index) => {
    if (index % 2 === 0) {
      const encoded = new URL(`http://localhost/_${part}_`).pathname.slice(2, -1);
      return encoded.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    }
    if (route?.optional?.includes(part)) return parts[index - 1]?.endsWith('/') ? '?((?<=/)[^/]+)?' : '([^/]*)';
    return route?.spanning?.includes(part) ? '(.+)' : '([^/]+)';
  });
  const pattern = new RegExp(`^${template.startsWith('/') ? '' : '(?:.*/)?'}${pieces.join('')}$`);
  return (path) => {
    const values = pattern.exec(path)?.slice(1);
    return values && Object.fromEntries(names.map((name, index) => [name, decoded(values[index] ?? '')]));
  };
}

/** The path of a URL below the base URL, or else below the first of the bases that it starts with. */
function pathBelow(url: URL, bases: string[], baseUrl: string | undefined): string | undefined {
  const base = baseUrl === undefined ? undefined : new URL(baseUrl, url.origin);
  if (base && base.origin !== url.origin) return undefined;
  const prefixes = base ? [base.pathname.replace(/\/$/, '')] : [...bases, ''];
  const prefix = prefixes.find((candidate) => `${url.pathname}/`.startsWith(`${candidate}/`));
  return prefix === undefined ? undefined : url.pathname.slice(prefix.length);
}

function eventText(event: unknown): string {
  const { data = '', ...fields } = event as Record<string, unknown>;
  const lines = (typeof data === 'string' ? data : json.stringify(data)).split(/\r\n?|\n/);
  const entries = [...Object.entries(fields), ...lines.map((line) => ['data', line])];
  return `${entries.map(([name, value]) => (value === undefined ? '' : `${name}: ${value as string}\n`)).join('')}\n`;
}

function streamOf(items: unknown, toText: (item: unknown) => string): ReadableStream<Uint8Array> {
  const iterator = (async function* () {
    yield* items as AsyncIterable<unknown>;
  })();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(new TextEncoder().encode(toText(value)));
    },
    cancel: () => void iterator.return(),
  });
}

function patched(fields: object, changes: object | undefined): object {
  const isNested = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);
  const entries = new Map<string, unknown>(Object.entries(fields));
  for (const [key, change] of Object.entries(changes ?? {}) as [string, unknown][]) {
    const old = entries.get(key);
    entries.set(key, isNested(old) && isNested(change) ? patched(old, change) : change);
  }
  return Object.fromEntries(entries);
}

function wrapped(body: unknown, { fields, field }: NonNullable<Route['envelope']>, changes?: object): unknown {
  if (field !== undefined) return { ...patched(fields, changes), [field]: body };
  return typeof body === 'object' && !Array.isArray(body) ? { ...fields, ...body } : body;
}

function forStatus<Value>(table: Record<string, Value> | undefined, status: number): Value | undefined {
  return [status, `${Math.floor(status / 100)}XX`, 'default']
    .map((key) => table?.[key])
    .find((one) => one !== undefined);
}

function toResponse({ status, headers: given, body: data, envelope }: Answer, route: Route): Response {
  const headers = new Headers(given);
  // In a browser, only MSW's own class keeps a cookie.
  const send = (content: string | Blob | ReadableStream<Uint8Array> | null): Response =>
    new (headers.has('set-cookie') ? HttpResponse : Response)(content, { status, headers });
  new Headers(status === route.reply.status ? route.reply.headers : undefined).forEach((value, name) => {
    if (!headers.has(name)) headers.set(name, value);
  });
  const [form, mediaType] = forStatus(route.formats, status) ?? ['json', 'application/json'];
  const write = forStatus(route.writes, status) ?? ((value: unknown) => value);
  const whole = form === 'events' || form === 'jsonLines' ? data : write(data);
  const body = route.envelope && status < 300 ? wrapped(whole, route.envelope, envelope) : whole;
  if (body === undefined || route.method === 'HEAD' || [204, 205, 304].includes(status)) return send(null);
  if (!headers.has('content-type')) headers.set('content-type', (body instanceof Blob && body.type) || mediaType);
  if (body instanceof Blob) return send(body);
  if (form === 'events') return send(streamOf(body, (item) => eventText(write(item))));
  if (form !== 'jsonLines') return send(form === 'json' || typeof body !== 'string' ? json.stringify(body) : body);
  const start = mediaType.includes('json-seq') ? '\x1e' : '';
  return send(streamOf(body, (item) => `${start}${json.stringify(write(item))}\n`));
}

export function mock<Handler>(describe: () => Route): Handler {
  type Resolver = (request: MockRequest<unknown, string>) => Answer | Response | Promise<Answer | Response>;
  return ((reply?: Answer | Resolver, { baseUrl, once = false, delay }: MockOptions = {}) => {
    const route = describe();
    const match = pathMatcher(route.path, route);
    const rivals = (route.except ?? []).map((template) => pathMatcher(template));
    const handler = new HttpHandler(
      route.method,
      ({ request }) => {
        const url = new URL(request.url);
        const path = route.bases ? pathBelow(url, route.bases, undefined) : pathBelow(url, serverPaths, baseUrl);
        const params = path === undefined || rivals.some((rival) => rival(path)) ? undefined : match(path);
        const matches =
          Object.entries(route.query ?? {}).every(([name, value]) => url.searchParams.get(name) === value) &&
          Object.entries(route.headers ?? {}).every(([name, value]) => request.headers.get(name) === value);
        return params ? { matches, params } : false;
      },
      async ({ request, params, cookies }) => {
        if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
        const sample = route.reply.body;
        const answer =
          typeof reply === 'function'
            ? await reply({
                request,
                params: params as Record<string, string>,
                cookies,
                query: queryOf(new URL(request.url), route) as object,
                body: await bodyOf(request, route),
                sample: sample instanceof Blob ? sample : structuredClone(sample),
              })
            : (reply ?? route.reply);
        return answer instanceof Response ? answer : toResponse(answer, route);
      },
      { once },
    );
    handler.info.header = `${route.method} ${route.path}`;
    return handler;
  }) as Handler;
}

// The generated file has these constants.
declare const serverPaths: string[];
declare const json: { stringify(value: unknown): string };
