import type { Declaration, Type } from '@tapweave/core';
import { isDateTime } from './formats.js';
import { satisfies } from './satisfies.js';
import { isObject, type Sample, type Scope, targetOf, typeOfItem, typesOfKey, wireNameOf } from './scope.js';

const mostSteps = 300_000;

/** The types without references and members that apply to a value. Of a union, that is the first member that fits. */
function shapesOf(value: Sample, types: Type[], scope: Scope): Type[] {
  const all = new Set(types);
  const visited = new Set<string>();
  for (const type of all) {
    if (type.kind === 'intersection') for (const member of type.members) all.add(member);
    else if (type.kind === 'union') {
      scope.budget.steps = mostSteps;
      const members = type.members.filter(({ kind }) => kind !== 'literal' || !isObject(value));
      all.add(members.find((member) => members.length === 1 || satisfies(value, member, scope)) ?? type);
    } else if (type.kind === 'reference' && visited.size < visited.add(type.id).size) all.add(targetOf(type.id, scope));
  }
  return [...all];
}

/** Makes the function that turns a value on the wire into what a program holds. What was shared stays shared. */
export function createHolder(scope: Scope, owners: Map<Sample, Declaration>): (value: Sample, type: Type) => Sample {
  const shared = new Map<Sample, Sample>();

  function convert(value: Sample, shapes: Type[]): Sample {
    if (typeof value === 'string') return shapes.some(({ kind }) => kind === 'date') ? new Date(value) : value;
    if (typeof value === 'number') {
      const [exact] = shapes.flatMap((type) => (type.kind === 'number' && type.exact) || []);
      return exact === undefined ? value : exact === 'bigint' ? BigInt(value) : String(value);
    }
    if (Array.isArray(value)) {
      const lists = shapes.filter((type) => type.kind === 'array' || type.kind === 'tuple');
      const typesAt = (index: number): Type[] => lists.map((list) => typeOfItem(list, index));
      return value.map((item, index) => hold(item, typesAt(index)));
    }
    const objects = shapes.filter((type) => type.kind === 'object' || type.kind === 'map');
    const properties = objects.flatMap((type) => (type.kind === 'object' ? type.properties : []));
    const names = new Map(properties.map((property) => [wireNameOf(property), property.name]));
    const typesAt = (key: string): Type[] => objects.flatMap((type) => typesOfKey(type, key, scope));
    return Object.fromEntries(
      Object.entries(value ?? {}).map(([key, inner]) => [names.get(key) ?? key, hold(inner, typesAt(key))]),
    );
  }

  function hold(value: Sample, types: Type[]): Sample {
    const mayChange = isObject(value) || Array.isArray(value) || Number.isInteger(value);
    if (!mayChange && !(typeof value === 'string' && isDateTime(value))) return value;
    const owner = owners.get(value);
    if (!owner) return convert(value, shapesOf(value, types, scope));
    const held = shared.get(value) ?? convert(value, shapesOf(value, [targetOf(owner.id, scope)], scope));
    shared.set(value, held);
    owners.set(held, owner);
    return held;
  }

  return (value, type) => hold(value, [type]);
}
