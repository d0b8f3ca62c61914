import type { Operation, Type } from '@tapweave/core';
import { usualReply } from '@tapweave/samples';
import { type Body, type Resolve, requestBodies } from '@tapweave/typescript';
import { findList, follow, itemsOf, loose, type Place, singular } from './structure.js';

/** An operation, as far as it tells of a collection. */
export interface Endpoint {
  operation: Operation;
  /** The segments of its path, with `{}` for each parameter, and the program's names of those in order. */
  segments: string[];
  parameters: string[];
  /** The last segment without a parameter. */
  noun: string;
  /** That noun in the singular, spelt loosely. */
  topic: string;
  status: number;
  /** The usual reply's body, if it is JSON, and the request's, if it is data. */
  reply: Body | undefined;
  given: Type | undefined;
  /** Where the reply has its list, and the type of the items. */
  list?: Place & { items: Type };
}

/** A path of the model's paging, without the envelope's field. Gives nothing for one that stays in the envelope. */
export function withinBody(path: string[], { policy }: Operation): string[] | undefined {
  const unwrap = policy?.envelope?.unwrap;
  return unwrap === undefined ? path : path[0] === unwrap ? path.slice(1) : undefined;
}

function listOf({ operation, reply, topic }: Endpoint, resolve: Resolve): Endpoint['list'] {
  const { method, paging } = operation;
  if (!reply || (method !== 'GET' && !paging)) return undefined;
  const stated = paging?.items && withinBody(paging.items, operation);
  const place = stated ? follow(reply.type, stated, resolve) : findList(reply.type, topic, resolve);
  const items = place && itemsOf(place.type, resolve);
  return place && items && { at: place.at, type: place.type, items };
}

/** Gives nothing for an operation whose URL has a fixed query, which makes it an action and no part of a collection. */
export function toEndpoint(operation: Operation, resolve: Resolve): Endpoint | undefined {
  const { path, body, paging } = operation;
  if (/[?#]/.test(path) && !paging) return undefined;
  const parameters = Array.from(
    path.matchAll(/\{([^{}]+)\}/g),
    ([, name = '']) => operation.parameters.find((one) => one.in === 'path' && one.wireName === name)?.name ?? name,
  );
  const segments = path
    .replace(/\{[^{}]+\}/g, '{}')
    .replace(/(?:\.json)?\/?$/, '')
    .split('/');
  const noun = segments.findLast((segment) => !segment.includes('{}')) || 'items';
  const { reply, status } = usualReply(operation, resolve);
  const endpoint: Endpoint = {
    operation,
    segments,
    parameters,
    noun,
    topic: singular(loose(noun)),
    status,
    reply: reply?.usual.find(({ form }, index) => index === 0 && form === 'json'),
    given: body && requestBodies(body, resolve).find(({ form }) => /^(?:json|form|multipart)$/.test(form))?.type,
  };
  return { ...endpoint, list: listOf(endpoint, resolve) };
}
