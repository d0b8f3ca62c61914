import type { Declaration, Type, UnionType } from '@tapweave/core';
import { examplesIn, sampleList, sampleObject } from './containers.js';
import { instant, textFor, word } from './formats.js';
import { createOrder } from './order.js';
import { familyOf, isNull, isPlainScalar, leadOf, partsOf } from './parts.js';
import { createRandom } from './random.js';
import type { Maker, Request } from './request.js';
import { satisfies } from './satisfies.js';
import { sampleNumber, sampleString } from './scalars.js';
import { isObject, type Sample, type Scope, targetOf } from './scope.js';

/** Makes the values of one model. */
export interface Sampler {
  /** The first example that satisfies the type, or else a seeded value that does, if one can be found. */
  sample(type: Type, examples: Sample[], name: string): Sample | undefined;
  /** One of many values that meet all of the types. Variant 0 is the usual one. */
  variant(types: Type[], name: string, variant: number): Sample | undefined;
  /** The declaration of which an object or list is the usual value. Such values are shared. */
  owners: Map<Sample, Declaration>;
}

/** How a sampler works. */
export interface SamplerOptions {
  seed: number;
  /** False for a sampler that breaks the rules that it cannot meet. */
  exact: boolean;
  /** True for one that leaves out what is optional, and prefers a field's name, 1 and `true` to made-up values. */
  brief?: boolean;
  /** True for one that tries much less hard once several values have used up their steps. */
  quick?: boolean;
}

const limits = {
  optionalSize: 250,
  size: 200_000,
  depth: 120,
  steps: 300_000,
  stepsAhead: 1_000_000,
  variants: 12,
  exhaustions: 3,
  quickSteps: 1000,
};

/** What a brief sample has where a file belongs. */
export const fileSample = '(a file)';

const isShortScalar = (value: Sample): boolean => typeof value !== 'object' && String(value).length <= 40;
const leaf = { size: 1, height: 0 };

/** A text for a reference or a plain list of one, which operations each have their own copy of. */
function keyOf(type: Type): string | undefined {
  if (type.kind === 'reference') return type.checks ? undefined : `#${type.id}`;
  const isPlainList =
    type.kind === 'array' && Object.keys(type).every((key) => /^(?:kind|items|docs|source)$/.test(key));
  return isPlainList ? keyOf(type.items)?.replace(/^/, '[]') : undefined;
}

export function createSampler(scope: Scope, { seed, exact, brief = false, quick }: SamplerOptions): Sampler {
  const usual = new Map<string, Sample>();
  /** Declarations that are being made, or that have failed since the last success, which may have been their cause. */
  const pending = new Set<string>();
  const failed = new Set<string>();
  const owners = new Map<Sample, Declaration>();
  const measures = new Map<Sample, { size: number; height: number }>();
  const maker: Maker = { ...scope, exact, brief, make, isSmall };
  let depth = 0;
  let exhausted = 0;
  const mostParts = quick ? 400 : Infinity;

  function measure(value: Sample): { size: number; height: number } {
    if (!isObject(value) && !Array.isArray(value)) return leaf;
    const known = measures.get(value);
    if (known) return known;
    const result = { ...leaf };
    for (const inner of Object.values(value)) {
      const { size, height } = measure(inner);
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
    const implied = types.every(isPlainScalar)
      ? []
      : partsOf(types, scope, mostParts).shapes.filter((type) => type.implied);
    const all = [...types, ...implied.map((type) => ({ ...type, implied: undefined }))];
    return examples.find((candidate) => (!brief || isShortScalar(candidate)) && meetsAll(candidate, all));
  }

  function ofShapes(shapes: Type[], request: Request): Sample | undefined {
    const literal = shapes.find((type) => type.kind === 'literal');
    if (literal) return !exact || meetsAll(literal.value, shapes) ? literal.value : undefined;
    const lead = leadOf(shapes);
    if (brief && request.variant === 0 && lead?.kind !== 'date') {
      const plain = lead?.kind === 'binary' ? fileSample : fromExamples([request.name, 1, true], shapes);
      if (plain !== undefined) return plain;
    }
    const random = createRandom(`${seed} ${request.seed} ${request.variant}`);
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
    const { shapes, unions, examples, hasChecks, isNested, isCutShort } = partsOf(request.types, scope, mostParts);
    if (isCutShort && exact) return undefined;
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
    const only = types[0];
    if (types.length === 1 && only && !only.docs && isPlainScalar(only)) return ofShapes(types, request);
    const isPlainReference = types.length === 1 && variant === 0 && only?.kind === 'reference' && !only.checks;
    const declaration = isPlainReference ? scope.declarations.get(only.id) : undefined;
    depth++;
    const value = declaration ? ofDeclaration(declaration) : ofParts(request);
    depth--;
    const { size, height } = measure(value ?? null);
    return size > (exact ? limits.size : limits.optionalSize) || height > limits.depth ? undefined : value;
  }

  function afresh(work: () => Sample | undefined): Sample | undefined {
    const steps = quick && exhausted >= limits.exhaustions ? limits.quickSteps : limits.steps;
    scope.budget.steps = steps;
    failed.clear();
    const value = work();
    if (scope.budget.steps < 0) exhausted++;
    return value;
  }

  // In this order a declaration finds most of what it refers to ready, so the recursion stays shallow.
  const neededBy = createOrder(scope);
  /** Many operations share one example, which need be tested only once against a type. */
  const accepted = new Map<Sample | undefined, string>();
  let ahead = exact ? limits.stepsAhead : -1;

  function prepared(request: Request): Sample | undefined {
    for (const declaration of ahead < 0 ? [] : request.types.flatMap(neededBy)) {
      afresh(() => ofDeclaration(declaration));
      ahead -= limits.steps - scope.budget.steps;
      if (ahead < 0) break;
    }
    return afresh(() => make(request));
  }

  return {
    owners,
    sample(type, examples, name) {
      const key = keyOf(type);
      const [first] = examples;
      if (key !== undefined && accepted.get(first) === key) return first;
      const example = afresh(() => fromExamples(examples, [type]));
      if (key !== undefined && example !== undefined) accepted.set(example, key);
      if (example !== undefined) return example;
      return prepared({ types: [type], name, seed: name, examples: [], variant: 0, nesting: 0 });
    },
    variant: (types, name, variant) => prepared({ types, name, seed: name, examples: [], variant, nesting: 0 }),
  };
}
