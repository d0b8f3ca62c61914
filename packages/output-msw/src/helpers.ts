// The declarations below are copied into `msw.ts` as text.
import { HttpHandler } from 'msw';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

type Statuses<Text> = Text extends `${infer First}XX`
  ? Statuses<`${First}${Digit}${Digit}`>
  : Text extends `${infer StatusNumber extends number}`
    ? StatusNumber
    : Extract<Text, number>;

/** The statuses for which a key of an operation's replies is the closest match. */
type StatusOf<Responses, Key> = Key extends number
  ? Key
  : Key extends 'default'
    ? Exclude<Statuses<`${2 | 3 | 4 | 5}XX`>, Statuses<keyof Responses>>
    : Exclude<Statuses<Key>, keyof Responses>;

/** The items of a stream may also be given as a list. */
type BodyOf<Data> = Data extends AsyncIterable<infer Item> ? AsyncIterable<Item> | Iterable<Item> : Data;

/** A reply that the description allows: a status, and the body that goes with it. */
export type MockReply<Responses> = {
  [Key in keyof Responses]: {
    status: StatusOf<Responses, Key>;
    headers?: ResponseInit['headers'];
  } & (undefined extends Responses[Key] ? { body?: BodyOf<Responses[Key]> } : { body: BodyOf<Responses[Key]> });
}[keyof Responses];

/** What a resolver knows of a request. */
export interface MockRequest<Sample, Param extends string> {
  request: Request;
  /** The path parameters, as decoded text. */
  params: Record<Param, string>;
  cookies: Record<string, string>;
  /** A copy of the default reply's body. */
  sample: Sample;
}

/** Which requests a handler takes. */
export interface MockOptions {
  /** Only URLs below this one. The default is any origin, with the path of one of the description's servers or none. */
  baseUrl?: string | undefined;
  /** Only the first request. */
  once?: boolean | undefined;
}

/** Makes the handler of an operation. A `Response` can say what the description does not allow. */
export type MockHandler<Responses, Usual, Param extends string = never> = (
  reply?:
    | MockReply<Responses>
    | ((
        request: MockRequest<BodyOf<Responses[Usual & keyof Responses]>, Param>,
      ) => MockReply<Responses> | Response | Promise<MockReply<Responses> | Response>),
  options?: MockOptions,
) => HttpHandler;

interface Answer {
  status: number;
  headers?: ResponseInit['headers'];
  body?: unknown;
}

interface Route {
  method: string;
  path: string;
  /** The paths of its own servers. */
  bases?: string[];
  /** The path parameters that may hold slashes, and those whose segment may be left out. */
  spanning?: string[];
  optional?: string[];
  /** What tells it from other operations on its path. */
  query?: Record<string, string>;
  headers?: Record<string, string>;
  /** The paths of operations that are closer matches for some of its URLs. */
  except?: string[];
  /** By status, where not every reply is JSON. */
  formats?: Record<string, [form: 'json' | 'text' | 'binary' | 'jsonLines' | 'events', mediaType: string]>;
  /** What stands around the body of a success, and the field that holds it. */
  envelope?: { fields: object; field?: string };
  reply: Answer;
}

/** Gives the parameters of a path that fits the template. */
function pathMatcher(template: string, route?: Route): (path: string) => Record<string, string> | undefined {
  const parts = template.split(/\{([^{}]+)\}/);
  const names = parts.filter((_, index) => index % 2 === 1);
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

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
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
  const lines = (typeof data === 'string' ? data : JSON.stringify(data)).split(/\r\n?|\n/);
  const entries = [...Object.entries(fields), ...lines.map((line) => ['data', line])];
  return `${entries.map(([name, value]) => (value === undefined ? '' : `${name}: ${value}\n`)).join('')}\n`;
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

function wrapped(body: unknown, { fields, field }: NonNullable<Route['envelope']>): unknown {
  if (field !== undefined) return { ...fields, [field]: body };
  return typeof body === 'object' && !Array.isArray(body) ? { ...fields, ...body } : body;
}

function toResponse({ status, headers: given, body: data }: Answer, route: Route): Response {
  const headers = new Headers(given);
  new Headers(status === route.reply.status ? route.reply.headers : undefined).forEach((value, name) => {
    if (!headers.has(name)) headers.set(name, value);
  });
  const body = route.envelope && status < 300 ? wrapped(data, route.envelope) : data;
  if (body === undefined || route.method === 'HEAD' || [204, 205, 304].includes(status)) {
    return new Response(null, { status, headers });
  }
  const key = [status, `${Math.floor(status / 100)}XX`, 'default'].find((candidate) => route.formats?.[candidate]);
  const [form, mediaType] = route.formats?.[key ?? status] ?? ['json', 'application/json'];
  if (!headers.has('content-type')) headers.set('content-type', (body instanceof Blob && body.type) || mediaType);
  const send = (content: string | Blob | ReadableStream<Uint8Array>): Response =>
    new Response(content, { status, headers });
  if (body instanceof Blob) return send(body);
  if (form === 'events') return send(streamOf(body, eventText));
  if (form !== 'jsonLines') return send(form === 'json' ? JSON.stringify(body) : String(body));
  return send(streamOf(body, (item) => `${mediaType.includes('json-seq') ? '\x1e' : ''}${JSON.stringify(item)}\n`));
}

export function mock<Handler>(describe: () => Route): Handler {
  type Resolver = (request: MockRequest<unknown, string>) => Answer | Response | Promise<Answer | Response>;
  return ((reply?: Answer | Resolver, { baseUrl, once = false }: MockOptions = {}) => {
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
        const sample = route.reply.body;
        const answer =
          typeof reply === 'function'
            ? await reply({
                request,
                params,
                cookies,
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

// The generated file has this constant.
declare const serverPaths: string[];
