import type { Model, Operation } from '@tapweave/core';
import { camelCase, identifier } from '@tapweave/typescript';
import type { Frameworks } from '../frameworks.js';
import { settle, type Wish } from '../settle.js';
import { groupBy, mentions, placesOf, statedName, wordsOf } from '../words.js';
import { type PlainName, readPlainName } from './marks.js';
import { nameRoute, type Route, readRoute } from './routes.js';
import { isBasic, isGeneric, statedGroup, subjectOf, tidyTag, withSubject } from './subjects.js';

/** All that an operation's names are made from. */
interface Reading extends PlainName {
  operation: Operation;
  route: Route;
  group: string | undefined;
  subject: string[];
  /** Where the name came from: an extension, the operation's id or its route. */
  origin: 'stated' | 'id' | 'route';
}

const overrides = ['x-speakeasy-name-override', 'x-fern-sdk-method-name'];
const clientExports = new Set(['createClient', 'defaultClient']);

function read(operation: Operation, frameworks: Frameworks): Reading {
  const route = readRoute(operation);
  const stated = statedName(operation, overrides) ?? frameworks.ruledName(operation);
  const plain = stated === undefined ? readPlainName(operation, frameworks) : { name: stated };
  const name = plain?.name ?? nameRoute(operation, route);
  const group = tidyTag(operation) ?? plain?.owner;
  const subject = subjectOf(statedGroup(operation) ?? plain?.owner ?? group, name, route);
  return { ...plain, name, operation, route, group, subject, origin: stated ? 'stated' : plain ? 'id' : 'route' };
}

/** A name that would fit any resource gets its subject at once, so that a later namesake does not rename it. */
function functionName({ name, owner, keepsOwner, numbered, group, subject, origin, operation }: Reading): string {
  if (keepsOwner) return camelCase(`${owner} ${name}`);
  const isReserved = identifier(camelCase(name)).endsWith('_');
  const isChosen = origin === 'route' || (origin === 'stated' && statedGroup(operation) === undefined);
  if (subject.length === 0 || (isChosen && !isReserved)) return camelCase(name);
  const isVague = numbered || isReserved ? isGeneric(name) : (group ?? statedGroup(operation)) && isBasic(name);
  if (isVague && !mentions(name, subject)) return camelCase(withSubject(name, subject));
  return camelCase(isReserved ? `${subject.join(' ')} ${name}` : name);
}

function claimOf({ name, subject, origin, numbered, secondary, operation }: Reading, wanted: string): number {
  if (origin === 'stated' && !statedGroup(operation) && camelCase(name) === wanted) return 5;
  if (origin === 'route' || secondary) return 0;
  const isUntouched = !numbered && camelCase(operation.name) === wanted;
  return 1 + (isUntouched ? 2 : 0) + (mentions(wanted, subject) ? 1 : 0);
}

/** Longer names, each with something that may tell the operation from a namesake. */
function alternatives(
  { operation, route, subject }: Reading,
  name: string,
  isGrouped: boolean,
): (string | undefined)[] {
  const fresh = (words: string[] = []): string => (mentions(name, words) ? '' : words.join(' '));
  const owner = isGrouped ? '' : fresh(subject);
  const [file = '', folder = ''] = placesOf(operation);
  const { version, segments, trailing } = route;
  const by = trailing.length > 0 ? `by ${trailing.join(' and ')}` : '';
  const method = operation.method.toLowerCase();
  const path = segments.map(({ words }) => fresh(words)).join(' ');
  const spell = (before: string, after = ''): string => camelCase(`${before} ${name} ${after}`);
  const only = (before: string, after = ''): string | undefined => (before || after ? spell(before, after) : undefined);
  return [
    only(owner),
    only('', fresh(wordsOf(version))),
    spell('', by),
    spell('', fresh(segments.at(-1)?.words)),
    only(fresh(segments[0]?.words)),
    spell('', method),
    only(file),
    spell(owner, `${version} ${by}`),
    spell(owner, method),
    spell('', `${path} ${version} ${by}`),
    spell('', `${method} ${operation.path}`),
    spell(`${folder} ${file}`, `${method} ${operation.path}`),
  ];
}

function wishOf(reading: Reading, name: string, isGrouped: boolean): Wish<Operation> {
  const { operation } = reading;
  return {
    node: operation,
    name: name || 'unnamed',
    claim: claimOf(reading, name),
    alternatives: () => alternatives(reading, name, isGrouped),
    key: `${operation.path} ${operation.method} ${operation.source}`,
  };
}

/** A name that was made from the route need not repeat the group: `listOrders` in `orders` is `list`. */
function methodName({ name, origin, subject, group }: Reading): string {
  const [verb = '', ...nouns] = wordsOf(name);
  const repeats = origin === 'route' && mentions(nouns.slice(0, subject.length).join(' '), wordsOf(group ?? ''));
  return camelCase(repeats ? [verb, ...nouns.slice(subject.length)].join(' ') : name);
}

/** Names each operation within its group. One that lost its owner gets the group's name instead, which an SDK drops. */
function nameMembers(readings: Reading[]): Map<Operation, NonNullable<Operation['member']>> {
  const members = new Map<Operation, NonNullable<Operation['member']>>();
  const groups = groupBy(readings, ({ operation, group = '' }) => camelCase(statedGroup(operation) ?? group));
  for (const [key, inGroup] of groups) {
    const wishes = inGroup.map((one) => wishOf(one, key ? methodName(one) : functionName(one), key !== ''));
    const names = settle(wishes, () => false);
    for (const { operation, group, owner, origin } of inGroup) {
      const name = names.get(operation) ?? operation.name;
      const isWhole = key !== '' && (owner !== undefined || origin === 'stated');
      members.set(operation, { ...(group && { group }), name: isWhole ? `${key} ${name}` : name });
    }
  }
  return members;
}

/** Gives each operation its tidy name as `plannedName`, and its place in an SDK. */
export function planOperations(model: Model, frameworks: Frameworks): Operation[] {
  // The callers of a flat call already use its name.
  const readings = model.operations.filter(({ flat }) => !flat).map((operation) => read(operation, frameworks));
  const flatNames = new Set(model.operations.filter(({ flat }) => flat).map(({ name }) => camelCase(name)));
  const wishes = readings.map((reading) => wishOf(reading, functionName(reading), false));
  const names = settle(wishes, (name) => clientExports.has(name) || flatNames.has(name));
  const members = nameMembers(readings);
  return model.operations.map((operation) =>
    operation.flat ? operation : { ...operation, plannedName: names.get(operation), member: members.get(operation) },
  );
}

/** FastAPI names a webhook after its function, its key and its method, with nothing between the first two. */
export function planWebhooks({ webhooks }: Model): Operation[] {
  const plainName = ({ name, method, source = '' }: Operation): string => {
    const suffix = `${source.split('/').at(-2)?.replace(/\W/g, '_')}_${method.toLowerCase()}`;
    const plain = name.endsWith(suffix) ? name.slice(0, -suffix.length) : '';
    return camelCase(/[a-z\d]$/.test(plain) ? plain : name);
  };
  const namesakes = groupBy(webhooks, plainName);
  return webhooks.map((webhook) => {
    const plannedName = plainName(webhook);
    const isBetter = plannedName !== camelCase(webhook.name) && namesakes.get(plannedName)?.length === 1;
    return isBetter ? { ...webhook, plannedName } : webhook;
  });
}

/** Brings an operation's place in an SDK into line with the names that the user has since given it and its tag. */
export function followRenames(operation: Operation): Operation {
  const { member, name, originalName } = operation;
  if (!member) return operation;
  const group = tidyTag(operation) ?? member.group;
  const kept = statedGroup(operation) ? member.name : member.name.replace(/^\S+ /, () => `${camelCase(group ?? '')} `);
  return { ...operation, member: { ...(group && { group }), name: originalName === undefined ? kept : name } };
}
