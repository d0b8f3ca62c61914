// These functions run here, to test their values, and are copied into generated files as text.
// Each takes an index, and those that describe one person or one place agree for the same index.

export function pick<Value>(index: number, values: Value[]): Value {
  return values.reduce((chosen, value, position) => (position === index % values.length ? value : chosen));
}

/** Scatters whole numbers, and gives no two of the first 2³² the same result. */
function scatter(index: number): number {
  const once = Math.imul((index + 1) ^ ((index + 1) >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** A number after the text, once its words have run out. */
function numbered(text: string, index: number, count: number, separator: string): string {
  return index < count ? text : `${text}${separator}${Math.floor(index / count) + 1}`;
}

export function firstName(index: number): string {
  const names = 'Maya Liam Sofia Noah Amara Kenji Elena Omar Priya Lucas Hana Mateo Ingrid Tariq Chloe Felix';
  return pick(index, `${names} Zoe Arjun Nora Diego Leila Oscar Mei Jonas Aisha Hugo Clara Ivan Ruth`.split(' '));
}

export function lastName(index: number): string {
  const names = 'Patel Novak Garcia Okafor Lindgren Tanaka Rossi Haddad Murphy Kim Silva Weber Dubois Chen Mensah';
  const more = 'Walker Ortiz Jensen Kowalski Nguyen Bennett Costa Singh Larsen Moreau Ito Reyes Fischer Ali Brooks';
  return pick(index, `${names} ${more} Petrov`.split(' '));
}

export function fullName(index: number): string {
  return `${firstName(index)} ${lastName(index)}`;
}

export function username(index: number): string {
  return numbered(`${firstName(index)}${lastName(index)}`.toLowerCase(), index, 899, '');
}

export function email(index: number): string {
  return `${numbered(`${firstName(index)}.${lastName(index)}`.toLowerCase(), index, 899, '')}@example.com`;
}

/** From the numbers that North America keeps for fiction. */
export function phone(index: number): string {
  return `+1${pick(index, [202, 312, 415, 503, 617, 718, 206])}55501${String(index % 100).padStart(2, '0')}`;
}

export function street(index: number): string {
  const name = pick(index, 'Maple Harbor Station Park Mill Orchard Church Lake Cedar Market Hill'.split(' '));
  return `${1 + (scatter(index) % 240)} ${name} ${pick(index, ['Street', 'Road', 'Avenue', 'Lane'])}`;
}

/** Part 0 is the city, and then come the region, postal code, country, its code, and the time zone. */
export function place(index: number, part: number): string {
  const places = [
    'Portland,Oregon,97205,United States,US,America/Los_Angeles',
    'Toronto,Ontario,M5V 2T6,Canada,CA,America/Toronto',
    'Munich,Bavaria,80331,Germany,DE,Europe/Berlin',
    'Melbourne,Victoria,3000,Australia,AU,Australia/Melbourne',
    'Bristol,England,BS1 4DJ,United Kingdom,GB,Europe/London',
    'Austin,Texas,78701,United States,US,America/Chicago',
    'Rennes,Brittany,35000,France,FR,Europe/Paris',
    'Sapporo,Hokkaido,060-0001,Japan,JP,Asia/Tokyo',
    'Seville,Andalusia,41001,Spain,ES,Europe/Madrid',
    'Pune,Maharashtra,411001,India,IN,Asia/Kolkata',
    'Milan,Lombardy,20121,Italy,IT,Europe/Rome',
  ];
  return pick(part, pick(index, places).split(','));
}

export function address(index: number): string {
  return `${street(index)}, ${place(index, 0)}`;
}

export function company(index: number): string {
  const name = pick(index, 'Bluepeak Ironwood Brightwater Redfern Stonegate Larkfield Oakline Farpoint'.split(' '));
  return numbered(`${name} ${pick(index, 'Labs Trading Studio Logistics Systems'.split(' '))}`, index, 40, ' ');
}

export function petName(index: number): string {
  const names = 'Bella Milo Luna Rocky Daisy Otis Pepper Ziggy Willow Bruno Mochi Scout Hazel Teddy Olive Biscuit';
  return numbered(pick(index, `${names} Juno Remy Poppy Gus Cleo Finn Nala Ollie Ruby`.split(' ')), index, 25, ' ');
}

export function product(index: number): string {
  const material = pick(index, 'Oak Linen Copper Ceramic Bamboo Leather Steel Glass Marble'.split(' '));
  const thing = pick(index, 'Desk Lamp Vase Chair Tray Shelf Clock Bowl Stool Basket Frame'.split(' '));
  return numbered(`${material} ${thing}`, index, 99, ' ');
}

/** A name for anything. */
export function label(index: number): string {
  const first = 'Amber Silver Quiet Northern Golden Swift Hidden Coastal Bright Misty Crimson Alpine Early Wild Lunar';
  const second = 'Harbor Meadow Summit Garden Canyon Bridge Forest Valley Beacon Island River Orchard Trail Grove';
  return numbered(`${pick(index, first.split(' '))} ${pick(index, second.split(' '))}`, index, 210, ' ');
}

export function slug(index: number): string {
  return label(index).toLowerCase().replace(/ /g, '-');
}

export function title(index: number): string {
  const verb = pick(index, 'Review Update Plan Simplify Publish Test Translate Redesign Archive'.split(' '));
  const things = 'release notes,welcome email,pricing page,spring campaign,checkout flow,annual report,mobile menu';
  const thing = pick(index, `${things},help center,team handbook,search results,delivery schedule`.split(','));
  return numbered(`${verb} the ${thing}`, index, 99, ' ');
}

export function sentence(index: number): string {
  const start = pick(index, [
    'A first draft is ready',
    'The details were agreed last week',
    'Most of the work is done',
    'This one is popular with newcomers',
    'It arrived earlier than planned',
    'Feedback has been good so far',
    'A few questions are still open',
  ]);
  const end = pick(index, [
    'and the team will take another look on Monday',
    'but the photos need replacing',
    'so the next step is a short review',
    'and more will follow soon',
    'though the schedule may still change',
    'and everything else is in the notes',
  ]);
  return `${numbered(`${start}, ${end}`, index, 42, ', part ')}.`;
}

/** The slug between two texts, as in a URL or a file's name. */
export function around(index: number, before: string, after: string): string {
  return before + slug(index) + after;
}

export function base64(index: number): string {
  return btoa(slug(index));
}

export function hex(index: number, salt: number, length: number): string {
  let text = '';
  for (let state = index + salt; text.length < length; ) {
    state = scatter(state);
    text += state.toString(16).padStart(8, '0');
  }
  return text.slice(0, length);
}

export function uuid(index: number, salt: number): string {
  return hex(index, salt, 30).replace(/(.{8})(.{4})(.{3})(.{3})/, '$1-$2-4$3-a$4-');
}

/** Counts through the characters that each position allows, the last position fastest. */
export function spelled(index: number, positions: string[]): string {
  let rest = index;
  return positions.reduceRight((text, position) => {
    const isChoice = position.startsWith('[');
    const choices = isChoice ? [...position.slice(1)] : [position.slice(1)];
    const choice = pick(rest, choices);
    rest = Math.floor(rest / choices.length);
    return choice + text;
  }, '');
}

/** Counts up from `first`, and starts again after `count` steps. */
export function serial(index: number, first: number, count: number, step: number): number {
  return Number(((first + (index % count)) * step).toPrecision(15));
}

/** Like `serial`, in a mixed order. */
export function between(index: number, first: number, count: number, step: number): number {
  let stride = Math.ceil(count * 0.382);
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  while (divisor(count, stride) > 1) stride++;
  return serial(((index + 1) % count) * stride, first, count, step);
}

/** Milliseconds since 1970, in 2024 or 2025. For one index, a later stage is a later day. Stage -1 is a birth. */
export function time(index: number, stage: number): number {
  const days = stage < 0 ? -7000 - (scatter(index) % 15_000) : (index % 600) + stage * (1 + (scatter(index) % 9));
  return Date.UTC(2024, 0, 8 + days, 8, 0, scatter(index + stage + 1) % 36_000);
}

export function seconds(index: number, stage: number): number {
  return time(index, stage) / 1000;
}

/** A piece of the time's ISO 8601 text. */
export function timeText(index: number, stage: number, from: number, to: number, zone: string): string {
  return new Date(time(index, stage)).toISOString().slice(from, to) + zone;
}

export function timestamp(index: number, stage: number): string {
  return timeText(index, stage, 0, 19, 'Z');
}

export function sized(text: string, min: number, max: number): string {
  return text.padEnd(min, ` ${text}`).slice(0, max).replace(/ $/, 's');
}
