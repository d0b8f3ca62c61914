import { isIPv4, isIPv6 } from 'node:net';
import { pick, type Random } from './random.js';

/** How to recognise and make the text of a format. `test` errs on the strict side. */
export interface Format {
  test(text: string): boolean;
  make(random: Random): string;
}

const words = 'amber birch cedar delta ember fjord grove heron iris juniper kelp lotus maple north olive pine'.split(
  ' ',
);

export const word = (random: Random): string => pick(words, random);

/** A moment between 2020 and 2025, in whole seconds. */
export const instant = (random: Random): Date => new Date(Date.UTC(2020, 0, 1) + random(150_000_000) * 1000);

const hex = (length: number, random: Random): string => Array.from({ length }, () => random(16).toString(16)).join('');

function isDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

const isTime = (text: string): boolean =>
  /^([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/.test(text);

export const isDateTime = (text: string): boolean =>
  isDate(text.slice(0, 10)) && text[10] === 'T' && isTime(text.slice(11));

const isHostname = (text: string): boolean =>
  text.length < 254 && text.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));

const byPattern = (pattern: RegExp, make: Format['make']): Format => ({ test: (text) => pattern.test(text), make });

const email: Format = {
  test: (text) => /^[\w.+-]{1,64}@[^@]+$/.test(text) && isHostname(text.slice(text.indexOf('@') + 1)),
  make: (random) => `${word(random)}@example.com`,
};
const hostname: Format = { test: isHostname, make: (random) => `${word(random)}.example.com` };
const url: Format = { test: (text) => URL.canParse(text), make: (random) => `https://example.com/${word(random)}` };
const reference = byPattern(/^[^\s<>"\\]*$/, (random) => `/${word(random)}`);

export const formats: ReadonlyMap<string, Format> = new Map([
  ['date-time', { test: isDateTime, make: (random) => `${instant(random).toISOString().slice(0, 19)}Z` }],
  ['date', { test: isDate, make: (random) => instant(random).toISOString().slice(0, 10) }],
  ['time', { test: isTime, make: (random) => `${instant(random).toISOString().slice(11, 19)}Z` }],
  [
    'date-time-local',
    { test: (text) => isDateTime(`${text}Z`), make: (random) => instant(random).toISOString().slice(0, 19) },
  ],
  ['time-local', { test: (text) => isTime(`${text}Z`), make: (random) => instant(random).toISOString().slice(11, 19) }],
  [
    'duration',
    byPattern(/^P(?!$)(\d+W|(\d+Y)?(\d+M)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+S)?)?)$/, (random) => `P${1 + random(30)}D`),
  ],
  ['email', email],
  ['idn-email', email],
  ['hostname', hostname],
  ['idn-hostname', hostname],
  ['ipv4', { test: isIPv4, make: (random) => `192.0.2.${1 + random(254)}` }],
  ['ipv6', { test: (text) => isIPv6(text) && !text.includes('%'), make: (random) => `2001:db8::${hex(4, random)}` }],
  ['uri', url],
  ['url', url],
  ['iri', url],
  ['uri-reference', reference],
  ['iri-reference', reference],
  ['uri-template', byPattern(/^([^{}]|\{[^{}]+\})*$/, (random) => `${url.make(random)}{/id}`)],
  ['json-pointer', byPattern(/^(\/([^~/]|~[01])*)*$/, reference.make)],
  ['relative-json-pointer', byPattern(/^\d+(#|(\/([^~/]|~[01])*)*)$/, (random) => `0/${word(random)}`)],
  [
    'uuid',
    byPattern(
      /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
      (random) => `${hex(8, random)}-${hex(4, random)}-4${hex(3, random)}-a${hex(3, random)}-${hex(12, random)}`,
    ),
  ],
  [
    'byte',
    { test: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text), make: (random) => btoa(word(random)) },
  ],
  ['int64', byPattern(/^/, (random) => String(1 + random(1000)))],
]);

const formatsByName: [name: RegExp, format: string][] = [
  [/e-?mail(_?address)?$/i, 'email'],
  [/(url|uri|href|link|website)$/i, 'uri'],
  [/[ug]uid$/i, 'uuid'],
  [/(_at|[a-z]At|[tT]imestamp)$/, 'date-time'],
  [/(^d|_d|D)ate$/, 'date'],
];

/** Text that suits the name of a field that states no format. */
export function textFor(name: string, random: Random): string {
  const format = formats.get(formatsByName.find(([pattern]) => pattern.test(name))?.[1] ?? '');
  if (format) return format.make(random);
  return /(^id|_id|Id|ID)$/.test(name) ? hex(12, random) : `${word(random)} ${word(random)}`;
}
