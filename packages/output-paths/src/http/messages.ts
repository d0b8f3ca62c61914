import type { Content, OperationResponse, RequestBody, ResponseHeader } from '@tapweave/core';
import { inside, isLeftOut, keyOf, ordered, printBlock, printMember, type Spot } from '../members.js';
import type { Scope } from '../scope.js';
import { printed } from '../types/types.js';

/** What a body or reply is looked up by among the shared parts. In Swagger 2.0, each use has media types of its own. */
export function messageKey(section: string, { source, contents }: RequestBody | OperationResponse): string {
  return `${section} ${source} ${contents.map(({ mediaType }) => mediaType).join()}`;
}

function printContents(contents: Content[], owner: Spot, scope: Scope): string {
  const spot = inside(owner, 'content');
  const printedTypes = new Set<string>();
  let members = '';
  for (const { mediaType, type, envelope, docs } of ordered(contents, ({ mediaType }) => mediaType, scope)) {
    if (printedTypes.has(mediaType)) continue;
    printedTypes.add(mediaType);
    const place = inside(spot, mediaType);
    members += printMember(keyOf(mediaType), printed(envelope ?? type, place, scope).text, place.indent, scope, docs);
  }
  return printMember('content', printBlock(members, spot.indent), spot.indent, scope);
}

export function printBody({ contents }: RequestBody, spot: Spot, scope: Scope): string {
  const content =
    contents.length > 0
      ? printContents(contents, spot, scope)
      : printMember('content', "{ '*/*'?: never }", inside(spot).indent, scope);
  return printBlock(content, spot.indent);
}

export function printHeader({ type, mediaType }: ResponseHeader, spot: Spot, scope: Scope): string {
  if (mediaType === undefined) return printed(type, spot, scope).text;
  const place = inside(spot, mediaType);
  return printBlock(printMember(keyOf(mediaType), printed(type, place, scope).text, place.indent, scope), spot.indent);
}

function printHeaders(headers: ResponseHeader[], owner: Spot, scope: Scope): string {
  const spot = inside(owner, 'headers');
  let members = '';
  for (const header of ordered(headers, ({ name }) => name, scope)) {
    if (isLeftOut(header, scope)) continue;
    const place = inside(spot, header.name);
    const shared = scope.shared.get(`headers ${header.source}`);
    // Programs index a shared header without a check, since openapi-typescript never makes one optional.
    const head = keyOf(header.name) + (header.required || shared ? '' : '?');
    members += printMember(head, shared ?? printHeader(header, place, scope), place.indent, scope, header.docs);
  }
  members += printMember('[name: string]', 'unknown', `${spot.indent}  `, scope);
  return printMember('headers', printBlock(members, spot.indent), spot.indent, scope);
}

export function printResponse({ headers, contents }: OperationResponse, spot: Spot, scope: Scope): string {
  const head = printHeaders(headers, spot, scope);
  const content =
    contents.length > 0
      ? printContents(contents, spot, scope)
      : printMember('content?', 'never', `${spot.indent}  `, scope);
  return printBlock(head + content, spot.indent);
}
