// Takes off an operation's name what its framework added.
import type { Operation } from '@tapweave/core';
import type { Frameworks } from '../frameworks.js';
import { wordsOf } from '../words.js';

/** An operation's name as its author wrote it in the server's code. */
export interface PlainName {
  name: string;
  /** The controller, service or router that stood before the name. */
  owner?: string;
  /** The owner stays in the name of the function. */
  keepsOwner?: true;
  /** The framework numbered it, or a namesake, in the order in which it met them. */
  numbered?: true;
  /** A further route of a remote procedure that has the plain name. */
  secondary?: true;
}

/** FastAPI appends the path, with `_` for each other sign, and the method. */
function withoutRoute({ name, path, method, docs }: Operation, isFastApi: boolean): string | undefined {
  const [, head = '', verb] = /^(.+)_(get|put|post|delete|patch|head|options|trace)$/.exec(name) ?? [];
  // A function that serves several methods is named after one of them.
  if (!verb || (verb !== method.toLowerCase() && !isFastApi)) return undefined;
  const route = path.replace(/[^\p{L}\p{N}_]/gu, '_');
  // A proxy or a merged description may have put a prefix before the path.
  const shorter = isFastApi ? [...path.matchAll(/\/(?=.)/g)].map(({ index }) => route.slice(index)) : [];
  const suffix = [route, ...shorter].find((one) => one !== '' && head.length > one.length && head.endsWith(one));
  const plain = suffix === undefined ? undefined : head.slice(0, -suffix.length);
  // A person may well call `POST /blog` `create_blog_post`. FastAPI would repeat the function's name as the summary.
  const isDoubtful = !isFastApi && verb === 'post' && /^(?:create|add|new)$/.test(plain ?? '');
  return isDoubtful && docs?.summary?.toLowerCase() !== plain ? undefined : plain;
}

function readProcedure(operation: Operation, owner: string, name: string, frameworks: Frameworks): PlainName {
  const plain = { name, owner: owner.replace(/(?<=.)Service$/, '') };
  const first = /[1-9]$/.test(name) && frameworks.hasOperation(operation, operation.name.slice(0, -1));
  return first ? { ...plain, name: name.slice(0, -1), secondary: true } : plain;
}

function readOwned(operation: Operation, frameworks: Frameworks): PlainName | undefined {
  const { name, tags } = operation;
  const [, controller, version = '', action] = /^(\w+?)Controller(V\d+)?[_.](.+)$/.exec(name) ?? [];
  if (controller && action) return { name: action, owner: controller + version, keepsOwner: true };

  const [, owner = '', method = ''] = /^([A-Z][A-Za-z\d]*)_([A-Za-z]\w*)$/.exec(name) ?? [];
  if (/^[A-Z]/.test(method) && (/.Service$/.test(owner) || frameworks.isGrpc(operation))) {
    return readProcedure(operation, owner, method, frameworks);
  }
  // TypeSpec and AutoRest name an operation after its interface. `Get_user` and `GET_User` are something else.
  const isVerb = /^(?:get|list|create|update|delete|post|put|patch|add|remove|set)$/i.test(owner);
  if (owner && !isVerb && /[a-z]/.test(owner)) return { name: method, owner, keepsOwner: true };

  // FastAPI's guide to clients puts the tag before the function's name.
  const [tag] = tags;
  const rest = tag !== undefined && name.startsWith(`${tag}-`) ? name.slice(tag.length + 1) : '';
  const isPython = /^[a-z][a-z\d_]*$/.test(rest) && (rest.includes('_') || frameworks.isFastApi(operation));
  return isPython ? { name: rest, owner: tag } : undefined;
}

/** Whether the name only repeats the method and the path, as Strapi's `get/orders/{id}` does. */
function isRoute({ name, method, path, derived }: Operation): boolean {
  const spelt = (text: string): string =>
    wordsOf(text)
      .filter((word) => word !== 'by')
      .join('');
  return (
    (derived === true || name.includes('/')) &&
    spelt(name) === spelt(`${method.toLowerCase()} ${path.replace(/^https?:\/\/[^/]*/i, '')}`)
  );
}

/** The name without its framework's marks, or nothing if the operation has no name of its own. */
export function readPlainName(operation: Operation, frameworks: Frameworks): PlainName | undefined {
  const { name } = operation;
  // Azure's API Management numbers operations in hexadecimal.
  if (isRoute(operation) || /^[\da-f]{24,32}$/.test(name)) return undefined;
  const springfox = /^(.+)Using(?:GET|PUT|POST|DELETE|PATCH|HEAD|OPTIONS|TRACE)(?:_\d+)?$/.exec(name)?.[1];
  if (springfox) return { name: springfox, numbered: true };
  const fastApi = withoutRoute(operation, frameworks.isFastApi(operation));
  if (fastApi) return { name: fastApi };

  // springdoc numbers the second of two methods with one name. The first may be hidden, or in another group.
  const [, stem = '', count = ''] = /^([a-z][A-Za-z\d]*)_([1-9]\d?)$/.exec(name) ?? [];
  const isSpring =
    stem !== '' && (/[A-Z]/.test(stem) || operation.tags.some((tag) => /-(?:controller|resource)$/.test(tag)));
  const isCounted =
    stem !== '' &&
    (frameworks.hasOperation(operation, stem) ||
      frameworks.hasOperation(operation, `${stem}_${count === '1' ? 2 : 1}`));
  if (isCounted || (isSpring && !operation.path.includes(`/${count}`))) return { name: stem, numbered: true };
  if (frameworks.hasOperation(operation, `${name}_1`)) return { name, numbered: true };
  return readOwned(operation, frameworks) ?? { name };
}
