import { hash } from '../random.js';
import type { Call } from './recipe.js';

// Names are matched in kebab case, by their last words. `owner` is the name of what has the field.

/** What suits a field: a maker, or texts to take in turn. */
export type Meaning = Call | { texts: string[] };

const ending = (words: string): RegExp => new RegExp(`(?:^|-)(?:${words})$`);
const having = (words: string): RegExp => new RegExp(`(?:^|-)(?:${words})(?:-|$)`);

const stages: [RegExp, number][] = [
  [having('birth|birthday|birthdate|born|dob'), -1],
  [having('created?|creation|inserted|added|opened|registered|joined|issued|submitted'), 0],
  [having('updated?|modified|modification|edited|changed|last'), 3],
  [having('starts?|started|begins?|from|since|departure|check-?in'), 1],
  [having('ends?|ended|until|to|closed|finished|completed|deleted|due|expir[a-z]+|deadline|arrival|check-?out'), 4],
];

/** Where in the life of a thing a time belongs. */
export const stageOf = (name: string): number => stages.find(([pattern]) => pattern.test(name))?.[1] ?? 2;

const times = ending(
  '[a-z]+-at|[a-z]+ed-on|timestamp|datetime|(?:create|update|start|end|[a-z]+ed)-time|created|updated|modified',
);
const ids = ending('id|uid|uuid|guid|pk');
const roles =
  /(?:^|-)(?:new|create|update|full|simple|nullable|request|response|dto|read|public|out|in|input|summary|details?|model)(?=-|$)/g;

export const isTime = (name: string): boolean => times.test(name);
export const isId = (name: string): boolean => ids.test(name);

/** The same for the `id` of a `Pet` and for any `petId`, so that they meet. */
export function saltOf(name: string, owner: string): number {
  const thing = (name.replace(ids, '') || owner).replace(roles, '').replace(/^-/, '');
  return hash(thing) >>> 8;
}

const people =
  'user|person|people|author|owner|customer|member|employee|contact|profile|account|student|teacher|patient|assignee|' +
  'sender|recipient|actor|admin|guest|buyer|seller|manager|creator|committer|reviewer|passenger|driver|player|holder';
const namesByOwner: [RegExp, Meaning][] = [
  [ending('pet|dog|cat|animal'), ['petName']],
  [ending(people), ['fullName']],
  [
    ending('company|organi[sz]ation|org|vendor|supplier|brand|business|merchant|publisher|manufacturer|bank'),
    ['company'],
  ],
  [ending('product|item|article|goods'), ['product']],
  [ending('city|town'), ['place', 0]],
  [ending('country'), ['place', 3]],
  [ending('street'), ['street']],
  [ending('file|attachment|document'), ['around', '', '.pdf']],
  [ending('host|domain'), ['around', '', '.example.com']],
  [ending('repo|repository|branch|bucket|package|tag|label'), ['slug']],
  [ending('task|todo|issue|ticket'), ['title']],
];

function nameOf(name: string, owner: string): Meaning {
  const things = [name.replace(/-?(?:display-|full-)?name$/, ''), owner.replace(roles, '').replace(/s$/, '')];
  const [found] = things.flatMap((thing) => namesByOwner.filter(([pattern]) => pattern.test(thing)));
  return found?.[1] ?? (/full-?name/.test(name) ? ['fullName'] : ['label']);
}

const images = having('avatar|image|photo|picture|thumbnail|logo|icon|cover|img');
const addresses = having('address|location|shipping|billing|place');

export const link = (name: string): Call =>
  images.test(name) ? ['around', 'https://example.com/images/', '.png'] : ['around', 'https://example.com/', ''];

const digits = '[0123456789';
const ipv4: Call = ['spelled', ['=192.0.2.1', digits, digits]];
const texts = (list: string): Meaning => ({ texts: list.split(',') });

const textsByName: [RegExp, Meaning | ((name: string, owner: string) => Meaning | undefined)][] = [
  [ending('e-?mail(?:-address)?|mail'), ['email']],
  [ending('url|uri|href|link|website|homepage|avatar|image|photo|picture|thumbnail|logo'), link],
  [ending('uuid|guid'), (name, owner) => ['uuid', saltOf(name, owner)]],
  [times, (name) => ['timestamp', stageOf(name)]],
  [/(?:^|-)(?:date|birthday|birthdate|dob)$|^date-/, (name) => ['timeText', stageOf(name), 0, 10, '']],
  [ending('(?:first|given|fore)-?name'), ['firstName']],
  [ending('(?:last|family|sur|middle)-?name'), ['lastName']],
  [ending('(?:user|nick|screen)-?name|login|handle'), ['username']],
  [ending('(?:tele)?phone(?:-?(?:number|no))?|mobile(?:-number)?|tel|fax'), ['phone']],
  [ending('ip(?:-?address)?|ipv4'), ipv4],
  [ending('street(?:-address)?|(?:address-?)?line-?1|address-?1'), ['street']],
  [ending('(?:address-?)?line-?2|address-?2'), texts('Suite 200,Floor 3,Unit 12')],
  [ending('address'), ['address']],
  [ending('city|town|locality|location'), ['place', 0]],
  [ending('province|county'), ['place', 1]],
  [ending('state|region'), (_, owner) => (addresses.test(owner) ? ['place', 1] : undefined)],
  [ending('zip(?:-?code)?|post(?:al)?-?code'), ['place', 2]],
  [ending('country'), ['place', 3]],
  [ending('country-(?:code|iso)'), ['place', 4]],
  [ending('time-?zone'), ['place', 5]],
  [ending('currency(?:-code)?'), texts('USD,EUR,GBP,CAD,JPY')],
  [ending('price|amount|cost|total|balance|fee'), ['spelled', ['[4172938', '[9250', '=.', '[94', '[905']]],
  [ending('locale'), texts('en-US,de-DE,fr-FR,ja-JP,es-ES')],
  [ending('language(?:-code)?|lang'), texts('en,de,fr,ja,es')],
  [ending('colou?r'), texts('#2563eb,#16a34a,#dc2626,#d97706,#7c3aed')],
  [ending('(?:mime|content|media)-?type'), texts('application/pdf,image/png,text/plain')],
  [ending('job(?:-title)?|occupation|profession'), texts('Designer,Engineer,Accountant,Nurse,Teacher')],
  [ending('version'), ['spelled', ['[123', '=.', digits, '=.', '[012']]],
  [ending('sku'), ['spelled', ['=SKU-', '[123456789', digits, digits, digits]]],
  [ending('sha|hash|digest|checksum'), (name) => ['hex', hash(name) >>> 8, 40]],
  [ending('token|secret|password|api-?key|etag'), (name) => ['hex', hash(name) >>> 8, 24]],
  [ending('file-?name'), ['around', '', '.pdf']],
  [ending('host(?:-?name)?|domain'), ['around', '', '.example.com']],
  [ending('slug|key|code|tag|ref|branch'), ['slug']],
  [ending('name'), nameOf],
  [ending('company|organi[sz]ation|employer|brand|vendor|publisher|manufacturer'), ['company']],
  [ending(`${people}|[a-z]+ed-by`), ['fullName']],
  [ending('title|subject|headline'), (_, owner) => (having('product|item').test(owner) ? ['product'] : ['title'])],
  [ending('description|summary|body|content|text|message|comment|notes?|bio|about|details?|reason'), ['sentence']],
];

/** What a text of this name usually holds. */
export function textMeaning(name: string, owner: string): Meaning | undefined {
  const found = textsByName.find(([pattern]) => pattern.test(name))?.[1];
  return typeof found === 'function' ? found(name, owner) : found;
}

/** What makes text of a format. */
export function formatMeaning(format: string | undefined, name: string, owner: string): Call | undefined {
  switch (format) {
    case 'date-time':
      return ['timestamp', stageOf(name)];
    case 'date-time-local':
    case 'date':
      return ['timeText', stageOf(name), 0, format === 'date' ? 10 : 19, ''];
    case 'time':
    case 'time-local':
      return ['timeText', stageOf(name), 11, 19, format === 'time' ? 'Z' : ''];
    case 'email':
    case 'idn-email':
      return ['email'];
    case 'uri':
    case 'url':
    case 'iri':
    case 'uri-reference':
    case 'iri-reference':
    case 'uri-template':
      return link(name);
    case 'hostname':
    case 'idn-hostname':
      return ['around', '', '.example.com'];
    case 'ipv4':
      return ipv4;
    case 'uuid':
      return ['uuid', saltOf(name, owner)];
    case 'byte':
      return ['base64'];
    case 'decimal':
      return textMeaning('price', owner) as Call;
    default:
      return undefined;
  }
}

/** The least and the greatest of the usual values, and their step where they need not be whole. */
export type Range = [low: number, high: number, step: number];

const rangesByName: [RegExp, Range][] = [
  [ending('cents'), [199, 19_999, 1]],
  [ending('price|amount|cost|total|subtotal|balance|fee|tax'), [5, 500, 0.01]],
  [ending('salary|revenue|budget'), [30_000, 120_000, 1]],
  [ending('age'), [18, 80, 1]],
  [ending('year'), [1990, 2025, 1]],
  [ending('month'), [1, 12, 1]],
  [ending('day'), [1, 28, 1]],
  [ending('hour'), [0, 23, 1]],
  [ending('lat|latitude'), [-60, 70, 0.0001]],
  [ending('lon|lng|longitude'), [-180, 180, 0.0001]],
  [ending('rating|stars'), [1, 5, 0.1]],
  [ending('priority|level'), [1, 5, 1]],
  [ending('quantity|qty'), [1, 12, 1]],
  [ending('percent|percentage|progress|score'), [0, 100, 0.1]],
  [ending('ratio|rate|probability|confidence'), [0, 1, 0.01]],
  [ending('port'), [3000, 9000, 1]],
  [ending('width|height'), [100, 1200, 1]],
  [ending('count'), [0, 250, 1]],
];

/** The usual range of a number of this name. */
export const rangeMeaning = (name: string): Range | undefined =>
  rangesByName.find(([pattern]) => pattern.test(name))?.[1];
