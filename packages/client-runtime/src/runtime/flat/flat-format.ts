import { mergeHeaders } from '../base/request.js';
import type { Payload } from '../base/route.js';
import type { ApiCall, ApiReply, ApiStep, Send } from '../base/types.js';
import { isFile, toJson } from '../base/values.js';
import { isBlob, isNativeFile, toBlob, writeBytes } from '../optional/files.js';
import { chosenBaseUrl, send } from '../transports/transport.js';
import { fieldOf, fieldsOf } from './fields.js';

/** How the data of a flat call travels. */
export interface FlatFormat {
  /** Without one, the data is the query. */
  body?: 'json' | 'form' | 'multipart';
  /** Data that is already a body is sent as it is. */
  passThrough?: boolean;
}

const formType = 'application/x-www-form-urlencoded;charset=UTF-8';

/** A value as `String` writes it, except that an object with no text of its own is JSON. */
function toText(value: unknown): string {
  if (isFile(value)) return toJson(value);
  if (Array.isArray(value)) return value.map((item: unknown) => toText(item ?? '')).join(',');
  const hasText: boolean = typeof value !== 'object' || value === null || typeof value.toString === 'function';
  const text = hasText ? String(value) : '[object Object]';
  return typeof value === 'object' && text === '[object Object]' ? toJson(value) : text;
}

/** Cutting text can leave half a surrogate pair, which `encodeURIComponent` refuses. */
const wellFormed = (text: string): string => text.replace(/[\uD800-\uDFFF]/gu, '\uFFFD');

function textFields(data: unknown): [string, string][] {
  return fieldsOf(data).map(([name, value]) => [wellFormed(name), wellFormed(toText(value))]);
}

function toQuery(data: unknown): string {
  const pairs = textFields(data).map((pair) => pair.map(encodeURIComponent).join('='));
  return pairs.join('&').replace(/%2C/g, ',');
}

function toFormData(data: unknown): FormData {
  const form = new FormData();
  for (const [name, value] of fieldsOf(data)) {
    const parts: unknown[] =
      Array.isArray(value) && value.some((item) => isFile(item) || isNativeFile(item)) ? value : [value];
    for (const part of parts)
      form.append(name, isNativeFile(part) ? (part as unknown as Blob) : (toBlob(part) ?? toText(part)));
  }
  return form;
}

function toPayload(
  data: unknown,
  { body, passThrough }: FlatFormat,
  label: string | null | undefined,
): Payload | Promise<Payload> {
  if (data instanceof FormData) return { body: data };
  if (passThrough) {
    if (isFile(data)) return writeBytes(data, label || (isBlob(data) ? data.type : ''));
    if (data instanceof URLSearchParams) return { body: String(data), mediaType: label || formType };
    if (typeof data !== 'object') return { body: `${data as string}`, mediaType: label || 'text/plain;charset=UTF-8' };
  }
  if (body === 'multipart') return { body: toFormData(data) };
  if (body === 'form') return { body: String(new URLSearchParams(textFields(data))), mediaType: label || formType };
  return { body: toJson(data), mediaType: label || 'application/json;charset=UTF-8' };
}

/** An absent value takes its segment with it. Others become text, because `null` and `''` are values here. */
function withPathValues({ route, input, ...call }: ApiCall): ApiCall {
  const path = route.path.replace(/(\/?)\{([^{}]+)\}/g, (segment, slash: string, name: string) => {
    const value = fieldOf(input.path, name);
    return value === undefined ? '' : toText(value) === '' ? slash : segment;
  });
  const isLost = route.path.startsWith('/') && !path.startsWith('/');
  // An empty first segment must not turn the second into a host.
  const isHost = path.startsWith('//') && !route.path.startsWith('//');
  return {
    ...call,
    route: { ...route, path: (isLost ? '/' : isHost ? '/.' : '') + path },
    input: { ...input, path: Object.fromEntries(textFields(input.path)) },
  };
}

/** Keeps an unread copy of a reply that failed, for the caller of a flat call. */
function keepingFailures(inner: Send): Send {
  return async (request, options, begun) => {
    let response: Response | undefined;
    const reply = await inner(request, options, (received) => {
      if (received && !received.ok) response = received.clone();
      begun?.(received);
    });
    return { ...reply, ...(response && { response }) };
  };
}

/** Gives a failure its `Response`: the server's own, or a likeness where the transport has none. */
function withResponse(reply: ApiReply): ApiReply & { response?: Response } {
  const { status, headers, data } = reply;
  if (status < 300 || 'response' in reply) return reply;
  const text = typeof data === 'string' ? data : JSON.stringify(data);
  return { ...reply, response: new Response(text || null, { status, headers }) };
}

/** Writes a request, and reads its reply, in the way of a flat call. */
export function flatFormat(format: FlatFormat = {}): ApiStep {
  return async (given, next): Promise<ApiReply> => {
    const { route, input, options, ...call } = withPathValues(given);
    const announced = mergeHeaders(options.headers)['content-type'];
    // Any body will do: JSON if it parses, and otherwise text.
    const reply = await next({
      ...call,
      route: {
        ...route,
        querystring: toQuery,
        write: ({ body }) => toPayload(body, format, announced),
        replies: { default: 'object' },
      },
      input: format.body && !format.passThrough ? { ...input, body: input.body ?? {} } : input,
      options: {
        ...options,
        // A route's own server does not start from the one that the others share.
        baseUrl: chosenBaseUrl(options) ?? (route.server && ''),
        init: { redirect: 'follow', ...options.init },
      },
      send: keepingFailures(call.send ?? send),
    });
    delete reply.unfit;
    return withResponse(reply.data === undefined ? { ...reply, data: '' } : reply);
  };
}
