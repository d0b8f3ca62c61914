import { type Check, compilePattern, type Model, type NumberType, type StringType, type Type } from '@tapweave/core';
import {
  camelCase,
  declaredType,
  type Namer,
  printBraces,
  printEntry,
  printList,
  regexLiteral,
  stringLiteral,
  valueLiteral,
} from '@tapweave/typescript';

const day = String.raw`\d{4}-\d\d-\d\d`;
const time = String.raw`\d\d:\d\d:\d\d(\.\d+)?`;
const zone = String.raw`(Z|[+-]\d\d:\d\d)`;
const url = String.raw`/^[a-z][\w+.-]*:\S+$/i`;

/** Enough to tell text of a format from what a request or another field has in its place. */
const formats: ReadonlyMap<string | undefined, string> = new Map([
  ['date', `/^${day}$/`],
  ['date-time', `/^${day}T${time}${zone}$/`],
  ['date-time-local', `/^${day}T${time}$/`],
  ['time', `/^${time}${zone}$/`],
  ['time-local', `/^${time}$/`],
  ['duration', String.raw`/^P[\dT][\dTYMWDHS]+$/`],
  ['email', String.raw`/^[^\s@]+@[^\s@]+$/`],
  ['hostname', String.raw`/^[a-z\d.-]+$/i`],
  ['ipv4', String.raw`/^\d+(\.\d+){3}$/`],
  ['ipv6', String.raw`/^[\da-f]*:[\da-f:.]+$/i`],
  ['uri', url],
  ['url', url],
  ['uuid', String.raw`/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i`],
  ['byte', String.raw`/^([a-z\d+/=]{4})*$/i`],
]);

/** Prints the `Rule` of a type. That of a declaration becomes a function, which all of its uses share. */
export interface RulePrinter {
  print(type: Type, indent: string): string;
  /** The functions that the printed rules refer to. */
  declarations(): string[];
}

const bounds = (limits: Record<string, number | undefined>): string[] =>
  Object.entries(limits).flatMap(([key, limit]) => (Number.isFinite(limit) ? `${key}: ${limit}` : []));

const scalar = (kind: string, entries: string[]): string =>
  entries.length > 0 ? `{ is: '${kind}', ${entries.join(', ')} }` : `'${kind}'`;

function printString({ format, pattern, minLength, maxLength }: StringType): string {
  const own = pattern === undefined ? undefined : compilePattern(pattern);
  const patterns = [formats.get(format), own && regexLiteral(own)].filter(Boolean);
  const lengths = bounds({ min: minLength, max: maxLength });
  return scalar('string', patterns.length > 0 ? [...lengths, `patterns: [${patterns.join(', ')}]`] : lengths);
}

function printNumber(type: NumberType): string {
  if (type.exact === 'string') return scalar('string', [String.raw`patterns: [/^-?\d+$/]`]);
  const { minimum: min, maximum: max, exclusiveMinimum: above, exclusiveMaximum: below, multipleOf: step } = type;
  return scalar(type.exact ?? (type.integer ? 'integer' : 'number'), bounds({ min, max, above, below, step }));
}

export function createRulePrinter(model: Model, namer: Namer): RulePrinter {
  const byId = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  const names = new Map<string, string>();

  function printAll(key: string, types: Type[], indent: string): string {
    const rules = types.map((type) => print(type, `${indent}  `));
    return `{ ${key}: ${printList(rules, indent)} }`;
  }

  function printShape(type: Type, indent: string): string {
    const inner = `${indent}  `;
    switch (type.kind) {
      case 'never':
      case 'boolean':
      case 'date':
        return `'${type.kind}'`;
      case 'string':
        return printString(type);
      case 'number':
        return printNumber(type);
      case 'literal':
        return `{ values: [${valueLiteral(type.value)}] }`;
      case 'array': {
        const limits = [
          ...bounds({ min: type.minItems, max: type.maxItems }),
          ...(type.uniqueItems ? ['isUnique: true'] : []),
        ];
        return printBraces([`items: ${print(type.items, inner)}`, ...limits], indent);
      }
      case 'tuple': {
        const items = printAll('any', type.rest ? [...type.items, type.rest] : type.items, inner);
        const limits = bounds({ min: type.minItems, max: type.rest ? type.maxItems : type.items.length });
        return printBraces([`items: ${items}`, ...limits], indent);
      }
      case 'map':
      case 'object': {
        const properties = type.kind === 'map' ? [] : type.properties;
        const fields = properties.map(({ name, type: own }) => printEntry(name, print(own, `${inner}  `)));
        const required = properties.flatMap(({ name, required }) => (required ? stringLiteral(name) : []));
        const rest =
          type.kind === 'map'
            ? [type.values]
            : [...(type.patterns ?? []).map((one) => one.type), type.additional ?? []].flat();
        const entries = [`fields: ${printBraces(fields, inner)}`];
        if (required.length > 0) entries.push(`required: ${printList(required, inner)}`);
        if (rest[0]) entries.push(`others: ${rest.length > 1 ? printAll('any', rest, inner) : print(rest[0], inner)}`);
        return printBraces([...entries, ...bounds({ min: type.minProperties, max: type.maxProperties })], indent);
      }
      case 'union': {
        const values = type.members.flatMap((member) => (member.kind === 'literal' ? valueLiteral(member.value) : []));
        if (values.length === type.members.length) return `{ values: ${printList(values, indent)} }`;
        return printAll(type.exclusive ? 'one' : 'any', type.members, indent);
      }
      case 'intersection':
        return printAll('all', type.members, indent);
      case 'raw':
        return type.replaces ? print(type.replaces, indent) : "'any'";
      case 'reference': {
        const declaration = byId.get(type.id);
        if (declaration && !names.has(type.id)) names.set(type.id, namer.claim(camelCase(`${declaration.name} rule`)));
        return names.get(type.id) ?? "'any'";
      }
      default:
        return "'any'";
    }
  }

  /** The rules of which a value that breaks the check meets one. */
  function printCheck(check: Check, indent: string): string[] {
    if (check.kind === 'not') return [print(check.type, indent)];
    if (check.kind === 'matches') return [`{ not: ${print(check.type, indent)} }`];
    if (check.kind !== 'if') return [];
    const condition = print(check.condition, indent);
    return [
      ...(check.whenTrue ? [`{ all: [${condition}], not: ${print(check.whenTrue, indent)} }`] : []),
      ...(check.whenFalse ? [`{ not: { any: [${condition}, ${print(check.whenFalse, indent)}] } }`] : []),
    ];
  }

  function print(type: Type, indent: string): string {
    const shape = printShape(type, indent);
    const faults = type.checks?.flatMap((check) => printCheck(check, `${indent}  `)) ?? [];
    return faults.length > 0 ? `{ all: [${shape}], not: { any: ${printList(faults, indent)} } }` : shape;
  }

  return {
    print,
    declarations() {
      const texts: string[] = [];
      // Printing adds to the map.
      for (const [id, name] of names) {
        const declaration = byId.get(id);
        if (declaration)
          texts.push(`function ${name}(): Rule {\n  return ${print(declaredType(declaration), '  ')};\n}\n`);
      }
      return texts;
    },
  };
}
