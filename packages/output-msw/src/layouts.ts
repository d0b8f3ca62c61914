import type { Operation, Parameter, Serialization, Type } from '@tapweave/core';
import { printBraces, printEntry, type Resolve, requestBodies, stringLiteral } from '@tapweave/typescript';

const deepest = 4;
const mostTypes = 60;
const text = "'text'";
const separators: Partial<Record<Serialization['style'], string>> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
};

/** The types without references and members that a value may have. */
function alternatives(types: Type[], resolve: Resolve): Type[] {
  const all = new Set(types.map(resolve));
  for (const type of all) {
    if (all.size > mostTypes) break;
    if ('members' in type) for (const member of type.members) all.add(resolve(member));
    else if (type.kind === 'raw' && type.replaces) all.add(resolve(type.replaces));
  }
  return [...all];
}

/** Where a string is allowed too, the text stays as it came. Large integers are read by their conversion. */
function scalarOf(types: Type[]): string {
  const kinds = types.map((type) =>
    type.kind === 'literal' && typeof type.value !== 'string' ? typeof type.value : type.kind,
  );
  if (kinds.includes('string') || types.some((type) => type.kind === 'number' && type.exact)) return text;
  return kinds.includes('number') ? "'number'" : kinds.includes('boolean') ? "'boolean'" : text;
}

/** The code of a `Layout`, which tells how to read texts as a value of any of the types. */
function printLayout(given: Type[], resolve: Resolve, indent: string, depth: number, style?: Serialization): string {
  const types = alternatives(given, resolve);
  const scalar = scalarOf(types);
  const items = types.flatMap((type) => (type.kind === 'array' || type.kind === 'tuple' ? type.items : []));
  const objects = types.filter((type) => type.kind === 'object' || type.kind === 'map');
  if (items.length + objects.length === 0) return scalar;
  const inner = (parts: Type[], deeper = `${indent}  `): string =>
    depth < deepest ? printLayout(parts, resolve, deeper, depth + 1) : text;
  const entries = scalar === text ? [] : [`is: ${scalar}`];
  if (items.length > 0) entries.push(`items: ${inner(items)}`);
  if (objects.length > 0) {
    const isSpread = style?.explode && style.style === 'form';
    const byKey = new Map<string, Type[]>();
    for (const { name, wireName = name, type } of objects.flatMap((one) =>
      one.kind === 'map' ? [] : one.properties,
    )) {
      byKey.set(wireName, [...(byKey.get(wireName) ?? []), type]);
    }
    const others = inner(objects.flatMap((one) => (one.kind === 'map' ? one.values : (one.additional ?? []))));
    const fields = [...byKey].flatMap(([key, parts]) => {
      const layout = inner(parts, `${indent}    `);
      // A name with brackets is listed so that it is not taken apart.
      return layout !== others || isSpread || key.includes('[') ? printEntry(key, layout) : [];
    });
    entries.push(`fields: ${printBraces(fields, `${indent}  `)}`);
    if (others !== text) entries.push(`others: ${others}`);
    if (isSpread) entries.push('isSpread: true');
  }
  if (style && !style.explode && style.style !== 'deepObject') {
    entries.push(`separator: ${stringLiteral(separators[style.style] ?? ',')}`);
  }
  return printBraces(entries, indent);
}

function printParameter(parameter: Parameter, resolve: Resolve, indent: string): string {
  const { name, wireName = name, mediaType, type } = parameter;
  const isPlain = type.kind === 'string' && !mediaType;
  const layout = isPlain
    ? text
    : mediaType?.includes('json')
      ? "'json'"
      : printLayout([type], resolve, indent, 1, parameter);
  return printEntry(wireName, layout);
}

function printForm(type: Type, encodings: Parameter['encodings'], resolve: Resolve, indent: string): string {
  const styled = encodings?.filter(({ serialization }) => serialization && serialization.style !== 'deepObject');
  if (!styled?.length) return printLayout([type], resolve, indent, 0);
  const properties = alternatives([type], resolve).flatMap((one) => (one.kind === 'object' ? one.properties : []));
  const fields = new Map(
    properties.map(({ name, wireName = name, type: own }) => {
      const style = styled.find((encoding) => encoding.name === wireName)?.serialization;
      return [wireName, printEntry(wireName, printLayout([own], resolve, `${indent}  `, 1, style))];
    }),
  );
  return `{ fields: ${printBraces([...fields.values()], indent)} }`;
}

/** The entries of a route that tell how its query and its body are read. */
export function printReading({ parameters, body }: Operation, resolve: Resolve, indent: string): string[] {
  const entries: string[] = [];
  const whole = parameters.find((parameter) => parameter.in === 'querystring');
  const query = parameters.flatMap((one) => (one.in === 'query' ? printParameter(one, resolve, `${indent}  `) : []));
  if (whole?.mediaType?.includes('json')) entries.push("wholeQuery: 'json'");
  else if (whole) entries.push(`wholeQuery: ${printForm(whole.type, whole.encodings, resolve, indent)}`);
  else if (query.length > 0) entries.push(`parameters: ${printBraces(query, indent)}`);
  const bodies = body ? requestBodies(body, resolve) : [];
  const forms = new Set(bodies.map(({ form }) => `'${form}'`));
  if (bodies.some(({ form }) => form !== 'json')) entries.push(`takes: [${[...forms].join(', ')}]`);
  const texts =
    bodies.find(({ form }) => form === 'form' || form === 'multipart') ?? bodies.find(({ form }) => form === 'text');
  const layout = texts ? printForm(texts.type, texts.content.encodings, resolve, indent) : text;
  if (layout !== text) entries.push(`form: ${layout}`);
  return entries;
}
