import type { Declaration, Model, Operation } from '@tapweave/core';
import { pascalCase } from '@tapweave/typescript';
import { type Frameworks, grpcTypes } from '../frameworks.js';
import { settle, type Wish } from '../settle.js';
import { documentOf, groupBy, placesOf, statedName } from '../words.js';
import { type Unqualified, unqualify, unqualifyProto } from './packages.js';

const overrides = ['x-speakeasy-name-override', 'x-fern-type-name'];
const clientExports = new Set(['ApiError']);
/** Packages that say what a type is for, which reads better after its name. */
const roles = /^(?:request|response|reply|req|resp?|dto|vo|entity|input|output|params?|v\d\w*)$/i;

/** The title of a schema that Fastify has numbered. It is the schema's `$id` unless the author gave one. */
function fastifyTitle({ name, docs }: Declaration): string | undefined {
  if (!/^def-\d+$/.test(name)) return undefined;
  // A title that equals the description is kept only as that.
  const title = docs?.summary ?? (/^\w+$/.test(docs?.description ?? '') ? docs?.description : undefined);
  return title?.replace(/(?:\.schema)?(?:\.json)?[#/]*$/, '').replace(/^.*[/:#](?=\S)/, '');
}

/** The name that an extension or a title gives a declaration in place of its key. */
export const givenName = (declaration: Declaration): string | undefined =>
  statedName(declaration, overrides) ?? fastifyTitle(declaration);

/** Makes the function that takes a framework's marks off a declaration's name. */
function createReader({ operations, declarations }: Model, frameworks: Frameworks): (one: Declaration) => Unqualified {
  const byName = groupBy(operations, (operation) => `${documentOf(operation)}#${operation.name}`);
  const grpc = (nodes: (Declaration | Operation)[], pattern: RegExp): Set<string> =>
    new Set(nodes.filter(frameworks.isGrpc).flatMap(({ name }) => pattern.exec(name)?.[0] ?? []));
  const packages = grpc(declarations, /^[a-z][a-z\d]*/);
  const services = grpc(operations, /^\w+?Service(?=_)/);
  return (declaration) => {
    const { name } = declaration;
    const stated = givenName(declaration);
    if (stated) return { name: stated, packages: [] };
    const [owner] = name.startsWith('Body_') ? (byName.get(`${documentOf(declaration)}#${name.slice(5)}`) ?? []) : [];
    if (owner) return { name: `${owner.plannedName} body`, packages: ['form'] };
    if (!frameworks.isGrpc(declaration)) return unqualify(name);
    if (grpcTypes.test(name)) return { name: name.replace(/^google\.?/, '').replace('.', ' '), packages: ['google'] };
    const plain = unqualifyProto(name, packages);
    const [, service = '', body = ''] = /^(\w+?Service)(\w+Body)$/.exec(plain.name) ?? [];
    return services.has(service) ? { name: body, packages: [service, ...plain.packages] } : plain;
  };
}

function wishOf(declaration: Declaration, { name: plain, packages }: Unqualified): Wish<Declaration> {
  const name = pascalCase(plain) || 'Unnamed';
  const qualified = (part: string | undefined): string | undefined => {
    if (!part) return undefined;
    return pascalCase(roles.test(part) ? `${name} ${part}` : `${part} ${name}`);
  };
  const joined = (parts: string[]): string => pascalCase([...parts.toReversed(), name].join(' '));
  const isUntouched = pascalCase(declaration.name) === name;
  const isStated = statedName(declaration, overrides) !== undefined;
  return {
    node: declaration,
    name,
    claim: isStated ? 3 : !isUntouched || declaration.derived ? 0 : declaration.name === name ? 2 : 1,
    key: `${declaration.source} ${declaration.name}`,
    alternatives() {
      const places = placesOf(declaration).filter((place) => pascalCase(place) !== name);
      const [, section] = /^(.*)\/(?:\$defs|definitions)\/[^/]*$/.exec(declaration.source?.split('#')[1] ?? '') ?? [];
      // Numbers in a name that has nothing else are the framework's order, and say nothing.
      const fields =
        declaration.kind === 'alias' && declaration.type.kind === 'object' ? declaration.type.properties : [];
      const [field] = fields.map((property) => property.name).sort();
      return [
        ...[0, 1, 2].map((depth) => qualified(packages[depth])),
        packages.length > 1 ? joined(packages.slice(0, 2)) : undefined,
        packages.length > 2 ? joined(packages) : undefined,
        isUntouched || /^def-/.test(declaration.name) ? undefined : pascalCase(declaration.name),
        qualified(section?.split('/').at(-1)),
        ...[0, 1, 2].map((depth) => qualified(places[depth])),
        joined([...packages, ...places.slice(0, 2)]),
        field && pascalCase(`${name} with ${field}`),
        `${name}Type`,
      ];
    },
  };
}

/** For each declaration that an input made from another, such as its shape for requests, that other. */
function findOrigins(declarations: Declaration[]): Map<Declaration, Declaration> {
  const origins = new Map<Declaration, Declaration>();
  const byId = new Map(declarations.map((declaration) => [declaration.id, declaration]));
  for (const [source, family] of groupBy(declarations, (declaration) => declaration.source ?? '')) {
    const eldest = family.reduce((a, b) => (b.name.length < a.name.length ? b : a));
    for (const member of family) {
      const origin = byId.get(member.requestShapeOf ?? '') ?? (source && member.derived ? eldest : undefined);
      if (origin && member.name !== origin.name && member.name.startsWith(origin.name)) origins.set(member, origin);
    }
  }
  return origins;
}

/** Gives each declaration its tidy name as `plannedName`. The operations must have theirs. */
export function planTypes(model: Model, frameworks: Frameworks): Declaration[] {
  // What a library exports has the name that it has.
  const free = model.declarations.filter(({ scope }) => !scope);
  const origins = findOrigins(free);
  const read = createReader(model, frameworks);
  const wishes = free.filter((one) => !origins.has(one)).map((one) => wishOf(one, read(one)));
  const names = settle(wishes, (name) => clientExports.has(name));

  const given = new Set([...clientExports, ...names.values()]);
  const followers = [...origins].map(([follower, nearest]): Wish<Declaration> => {
    const origin = origins.get(nearest) ?? nearest;
    const base = names.get(origin) ?? origin.name;
    const name = base + follower.name.slice(origin.name.length);
    const alternatives = (): string[] => [follower.requestShapeOf ? `Writable${base}` : '', `${name}Shape`];
    return { node: follower, name, claim: 0, alternatives, key: follower.id };
  });
  const followerNames = settle(followers, (name) => given.has(name));
  return model.declarations.map((declaration) => {
    const plannedName = names.get(declaration) ?? followerNames.get(declaration);
    return plannedName === undefined ? declaration : { ...declaration, plannedName };
  });
}
