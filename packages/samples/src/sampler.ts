import { type Declaration, dependencyOrder, type Type, type UnionType } from '@tapweave/core';
import { examplesIn, sampleList, sampleObject } from './containers.js';
import { withDates } from './dates.js';
import { instant, textFor, word } from './formats.js';
import { createRandom } from './random.js';
import type { Maker, Request } from './request.js';
import { satisfies } from './satisfies.js';
import { sampleNumber, sampleString } from './scalars.js';
import { isObject, type Sample, type Scope, targetOf } from './scope.js';

/** Makes the values of one model. */
export interface Sampler {
  /** The first example that satisfies the type, or else a seeded value that does, if one can be found. */
  sample(type: Type, examples: Sample[], name: string): Sample | undefined;
  /** The declaration of which an object or list is the usual value. Such values are shared. */
  owners: Map<Sample, Declaration>;
}

/** How a sampler works. */
export interface SamplerOptions {
  seed: number;
  /** False for a sampler that breaks the rules that it cannot meet. */
  exact: boolean;
}

const limits = { optionalSize: 250, size: 200_000, depth: 120, steps: 300_000, stepsAhead: 1_000_000, variants: 12 };

/** What the types of a request come to, once references and intersections are written out. */
interface Parts {
  shapes: Type[];
  unions: UnionType[];
  examples: Sample[];
  hasChecks: boolean;
  isNested: boolean;
}

function partsOf(types: Type[], scope: Scope): Parts {
  const parts: Parts = { shapes: [], unions: [], examples: [], hasChecks: false, isNested: false };
  const all = new Set(types);
  const visited = new Set<string>();
  for (const type of all) {
    scope.budget.steps--;
    parts.examples.push(...examplesIn(type.docs));
    parts.hasChecks ||= type.checks !== undefined;
    for (const check of type.checks ?? []) if (check.kind === 'matches') all.add(check.type);
    if (type.kind === 'intersection') for (const member of type.members) all.add(member);
    else if (type.kind === 'union') parts.unions.push(type);
    else if (type.kind === 'raw') all.add(type.replaces ?? type);
    else if (type.kind === 'reference' && !visited.has(type.id)) {
      visited.add(type.id);
      all.add(targetOf(type.id, scope));
      parts.examples.push(...examplesIn(scope.declarations.get(type.id)?.docs));
      parts.isNested = true;
    } else if (type.kind !== 'unknown' && type.kind !== 'reference') parts.shapes.push(type);
  }
  return parts;
}

const isNull = (type: Type): boolean => type.kind === 'literal' && type.value === null;
const familyOf = ({ kind }: Type): string => (kind === 'tuple' ? 'array' : kind === 'map' ? 'object' : kind);

export function createSampler(scope: Scope, { seed, exact }: SamplerOptions): Sampler {
  const usual = new Map<string, Sample>();
  /** Declarations that are being made, or that have failed since the last success, which may have been their cause. */
  const pending = new Set<string>();
  const failed = new Set<string>();
  const owners = new Map<Sample, Declaration>();
  const measures = new Map<Sample, { size: number; height: number }>();
  const maker: Maker = { ...scope, exact, make, isSmall };
  let depth = 0;

  function measure(value: Sample): { size: number; height: number } {
    const known = measures.get(value);
    const result = known ?? { size: 1, height: 0 };
    if (known || (!isObject(value) && !Array.isArray(value))) return result;
    for (const { size, height } of Object.values(value).map(measure)) {
      result.size += size;
      result.height = Math.max(result.height, height + 1);
    }
    measures.set(value, result);
    return result;
  }

  function isSmall(value: Sample | undefined): value is Sample {
    return value !== undefined && measure(value).size <= limits.optionalSize;
  }

  const meetsAll = (value: Sample, types: Type[]): boolean => types.every((type) => satisfies(value, type, scope));

  function fromExamples(examples: Sample[], types: Type[]): Sample | undefined {
    if (examples.length === 0) return undefined;
    // The generated type has no room for the values of other JSON types that an implied type lets pass.
    const stated = partsOf(types, scope).shapes.flatMap(({ implied, ...type }) => (implied ? type : []));
    const example = examples.find((candidate) => meetsAll(candidate, [...types, ...stated]));
    if (example === undefined) return undefined;
    return types.reduce<Sample>((value, type) => withDates(value, type, scope), example);
  }

  function ofShapes(shapes: Type[], request: Request): Sample | undefined {
    const random = createRandom(`${seed} ${request.seed} ${request.variant}`);
    const literal = shapes.find((type) => type.kind === 'literal');
    if (literal) return !exact || meetsAll(literal.value, shapes) ? literal.value : undefined;
    const lead = shapes.find((type) => type.kind === 'date') ?? shapes.find((type) => !type.implied) ?? shapes[0];
    if (!lead)
      return request.variant % 3 === 0 ? textFor(request.name, random) : [random(100), {}][request.variant % 2];
    if (exact && shapes.some((type) => !type.implied && familyOf(type) !== familyOf(lead))) return undefined;
    switch (lead.kind) {
      case 'never':
      case 'undefined':
        return undefined;
      case 'boolean':
        return (createRandom(`${seed} ${request.seed}`)(2) + request.variant) % 2 === 0;
      case 'date':
        return instant(random);
      case 'string': {
        const text = sampleString(
          shapes.filter((type) => type.kind === 'string'),
          request.name,
          random,
          scope,
        );
        return text ?? (exact ? undefined : word(random));
      }
      case 'number':
        return (
          sampleNumber(
            shapes.filter((type) => type.kind === 'number'),
            random,
          ) ?? (exact ? undefined : 0)
        );
      case 'array':
      case 'tuple':
        return sampleList(
          shapes.filter((type) => type.kind === 'array' || type.kind === 'tuple'),
          request,
          maker,
        );
      case 'object':
      case 'map':
        return sampleObject(
          shapes.filter((type) => type.kind === 'object' || type.kind === 'map'),
          request,
          maker,
        );
      default:
        return word(random);
    }
  }

  /** Tries each member in turn, `null` last. A small value is better than a large one from an earlier member. */
  function ofUnion(union: UnionType, others: Type[], request: Request): Sample | undefined {
    const members = union.members.filter((member) => !isNull(member));
    const start = request.variant % members.length || 0;
    const order = [...members.slice(start), ...members.slice(0, start), ...union.members.filter(isNull)];
    let large: Sample | undefined;
    for (let round = 0; round < (exact && union.exclusive ? limits.variants : 1) && large === undefined; round++) {
      for (const member of order) {
        const value = make({ ...request, types: [...others, member], examples: [], variant: request.variant + round });
        if (value === undefined || (exact && union.exclusive && !satisfies(value, union, scope))) continue;
        if (isSmall(value)) return value;
        large ??= value;
      }
    }
    return large;
  }

  function ofParts(request: Request): Sample | undefined {
    const { shapes, unions, examples, hasChecks, isNested } = partsOf(request.types, scope);
    const example = request.variant === 0 ? fromExamples(examples, request.types) : undefined;
    if (example !== undefined) return example;
    const [union, ...otherUnions] = unions;
    // The checks are tested here, once, and not again for each member.
    const bare = [...shapes, ...otherUnions].map((type) => (type.checks ? { ...type, checks: undefined } : type));
    const nesting = request.nesting + (isNested ? 1 : 0);
    for (let round = 0; round < limits.variants; round++) {
      const attempt = { ...request, nesting, variant: request.variant + round };
      const value = union ? ofUnion(union, bare, attempt) : ofShapes(shapes, attempt);
      if (value === undefined || !exact || !hasChecks || meetsAll(value, request.types)) return value;
    }
    return undefined;
  }

  function ofDeclaration(declaration: Declaration): Sample | undefined {
    const { id, name } = declaration;
    if (usual.has(id) || pending.has(id) || failed.has(id)) return usual.get(id);
    pending.add(id);
    const types = [targetOf(id, scope)];
    const value = make({ types, name, seed: name, examples: examplesIn(declaration.docs), variant: 0, nesting: 0 });
    pending.delete(id);
    if (value === undefined) failed.add(id);
    else {
      failed.clear();
      usual.set(id, value);
      if (measure(value).size > 1 && !owners.has(value)) owners.set(value, declaration);
    }
    return value;
  }

  function make(request: Request): Sample | undefined {
    if (--scope.budget.steps < 0 || depth > limits.depth) return undefined;
    const { types, variant } = request;
    const example = variant === 0 ? fromExamples(request.examples, types) : undefined;
    if (example !== undefined) return example;
    const [only] = types;
    const isPlainReference = types.length === 1 && variant === 0 && only?.kind === 'reference' && !only.checks;
    const declaration = isPlainReference ? scope.declarations.get(only.id) : undefined;
    depth++;
    const value = declaration ? ofDeclaration(declaration) : ofParts(request);
    depth--;
    const { size, height } = measure(value ?? null);
    return size > (exact ? limits.size : limits.optionalSize) || height > limits.depth ? undefined : value;
  }

  function afresh(work: () => Sample | undefined): Sample | undefined {
    scope.budget.steps = limits.steps;
    failed.clear();
    return work();
  }

  // In this order a declaration finds most of what it refers to ready, so the recursion stays shallow.
  let ahead = limits.stepsAhead;
  for (const declaration of exact ? dependencyOrder([...scope.declarations.values()]) : []) {
    afresh(() => ofDeclaration(declaration));
    ahead -= limits.steps - scope.budget.steps;
    if (ahead < 0) break;
  }

  return {
    owners,
    sample: (type, examples, name) =>
      afresh(() => make({ types: [type], name, seed: name, examples, variant: 0, nesting: 0 })),
  };
}
