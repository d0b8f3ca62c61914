// The declarations below are copied into `msw.ts` as text.

/** How texts are read as a value. With `isSpread`, an object's fields stand in its own place. */
export type Layout =
  | 'text'
  | 'number'
  | 'boolean'
  | 'json'
  | {
      is?: 'number' | 'boolean';
      items?: Layout;
      fields?: Record<string, Layout>;
      others?: Layout;
      separator?: string;
      isSpread?: true;
    };

/** How the query and the body of an operation are read. */
export interface Reading {
  parameters?: Record<string, Layout>;
  wholeQuery?: Layout;
  /** The forms that its body may have, where that is not JSON alone. */
  takes?: ('json' | 'text' | 'binary' | 'form' | 'multipart' | 'jsonLines')[];
  form?: Layout;
  /** From the wire's values to the program's. */
  readQuery?: (value: unknown) => unknown;
  readBody?: (value: unknown) => unknown;
}

type Pair = [key: string, value: string | Blob];

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function parsedOr(text: string, otherwise: unknown): unknown {
  try {
    return json.parse(text);
  } catch {
    return otherwise;
  }
}

function fromText(text: string | Blob, layout: Layout): unknown {
  if (typeof text !== 'string' || layout === 'text') return text;
  if (layout === 'json') return parsedOr(text, text);
  if (layout === 'number') return text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
  if (layout === 'boolean') return text === 'true' || (text === 'false' ? false : text);
  if (layout.fields && layout.separator) {
    const parts = text.split(layout.separator);
    const pairs = parts.flatMap((key, index): Pair[] => (index % 2 === 0 ? [[key, parts[index + 1] ?? '']] : []));
    return fromPairs(pairs, layout);
  }
  return /^[[{]/.test(text) ? parsedOr(text, text) : fromText(text, layout.is ?? 'text');
}

/** The value under one name. Each key is what follows the name: nothing, or a path in brackets. */
function fromNamed(pairs: Pair[], layout: Layout): unknown {
  const { items, fields, separator } = typeof layout === 'string' ? ({} as Exclude<Layout, string>) : layout;
  const texts = pairs.flatMap(([key, value]) => (key === '' || key === '[]' ? value : []));
  const [first] = texts;
  if (first === undefined) {
    const inner = pairs.map(([key, value]): Pair => [key.replace(/^\[([^\]]*)\]/, '$1'), value]);
    return items && !fields ? Object.values(fromPairs(inner, { others: items })) : fromPairs(inner, layout);
  }
  if (!items) return fromText(first, layout);
  const parts = separator
    ? texts.flatMap<string | Blob>((text) => (typeof text === 'string' ? text.split(separator) : text))
    : texts;
  return parts.map((part) => fromText(part, items));
}

/** An object from the pairs of a query or a form. */
function fromPairs(pairs: Pair[], layout: Layout): Record<string, unknown> {
  const { fields = {}, others = 'text' } = typeof layout === 'string' ? {} : layout;
  const layouts = new Map(Object.entries(fields));
  const spread = [...layouts].flatMap(([name, one]) =>
    typeof one === 'object' && one.isSpread ? { name, keys: Object.keys(one.fields ?? {}) } : [],
  );
  const groups = new Map<string, Pair[]>();
  for (const [key, value] of pairs) {
    const start = layouts.has(key) ? key : key.replace(/(?!^)\[.*/, '');
    const holder = layouts.has(start)
      ? undefined
      : spread.find(({ keys }) => keys.length === 0 || keys.includes(start));
    const name = holder?.name ?? start;
    groups.set(name, [...(groups.get(name) ?? []), [(holder ? `[${start}]` : '') + key.slice(start.length), value]]);
  }
  return Object.fromEntries([...groups].map(([name, own]) => [name, fromNamed(own, layouts.get(name) ?? others)]));
}

function pairsOf(source: { forEach(visit: (value: string | Blob, key: string) => void): void }): Pair[] {
  const pairs: Pair[] = [];
  source.forEach((value, key) => void pairs.push([key, value]));
  return pairs;
}

export function queryOf({ search, searchParams }: URL, { parameters = {}, wholeQuery, readQuery }: Reading): unknown {
  const all = fromPairs(pairsOf(searchParams), wholeQuery ?? { fields: parameters });
  const described = Object.entries(all).filter(([name]) => wholeQuery ?? Object.keys(parameters).includes(name));
  const value = wholeQuery === 'json' ? parsedOr(decoded(search.slice(1)), {}) : Object.fromEntries(described);
  return readQuery ? readQuery(value) : value;
}

async function wireBodyOf(request: Request, { takes = ['json'], form = 'text' }: Reading): Promise<unknown> {
  const mediaType = request.headers.get('content-type') ?? '';
  const signs = {
    multipart: /^multipart\//i,
    form: /form-urlencoded/i,
    jsonLines: /jsonl|ndjson|json-seq/i,
    json: /json(?![l-])/i,
    text: /^text\/|xml|yaml/i,
    binary: /./,
  };
  const [kind = takes[0]] = Object.entries(signs).flatMap(([name, sign]) =>
    takes.some((taken) => taken === name) && sign.test(mediaType) ? name : [],
  );
  if (kind === 'binary') return request.blob();
  if (kind === 'multipart') return fromPairs(pairsOf(await request.formData()), form);
  const text = await request.text();
  if (kind === 'form') return fromPairs(pairsOf(new URLSearchParams(text)), form);
  if (kind === 'text') return typeof form === 'string' ? fromText(text, form) : text;
  if (kind === 'json') return json.parse(text);
  return text.split('\n').flatMap((line) => (line.trim() === '' ? [] : [json.parse(line.replace('\x1e', ''))]));
}

/** The body as its sender gave it. One that is missing or cannot be read is `undefined`. */
export async function bodyOf(request: Request, reading: Reading): Promise<unknown> {
  if (request.body === null) return undefined;
  const value = await wireBodyOf(request.clone(), reading).catch(() => undefined);
  return reading.readBody && value !== undefined ? reading.readBody(value) : value;
}

// The generated file has this constant.
declare const json: { parse(text: string): unknown };
