import type { Declaration, Member } from './declarations.js';
import type { Layout, SharedPart } from './layout.js';
import type { Model } from './model.js';
import type { Content, Operation, OperationResponse, RequestBody } from './operations.js';
import type { Check, Signature, Type, TypeParameter } from './types.js';

type Change = (type: Type) => Type;

/** Copies the node only if a value differs, so that what a change leaves alone stays shared. */
function withValues<Node extends object>(node: Node, values: { [Key in keyof Node]?: Node[Key] | undefined }): Node {
  let result = node;
  for (const key in values) {
    if (values[key] !== node[key]) result = { ...result, [key]: values[key] };
  }
  return result;
}

function each<Item, List extends Item[] | undefined>(
  list: List & (Item[] | undefined),
  map: (item: Item) => Item,
): List {
  if (list === undefined) return list;
  let result: Item[] = list;
  for (let index = 0; index < list.length; index++) {
    const mapped = map(list[index] as Item);
    if (mapped === list[index]) continue;
    if (result === list) result = [...list];
    result[index] = mapped;
  }
  return result as List;
}

function inHolder<Holder extends { type?: Type }>(holder: Holder, change: Change): Holder {
  const type = holder.type && change(holder.type);
  return type === holder.type ? holder : { ...holder, type };
}

function inHolders<List extends { type?: Type }[] | undefined>(holders: List, change: Change): List {
  return holders && each(holders, (holder: { type?: Type }) => inHolder(holder, change));
}

function inTypeParameters(parameters: TypeParameter[] | undefined, change: Change): TypeParameter[] | undefined {
  return each(parameters, (parameter: TypeParameter) =>
    withValues(parameter, {
      constraint: parameter.constraint && change(parameter.constraint),
      default: parameter.default && change(parameter.default),
    }),
  );
}

function inSignature(signature: Signature, change: Change): Signature {
  return withValues(signature, {
    typeParameters: inTypeParameters(signature.typeParameters, change),
    receiver: signature.receiver && change(signature.receiver),
    parameters: inHolders(signature.parameters, change),
    returns: change(signature.returns),
    guard: signature.guard && inHolder(signature.guard, change),
    throws: inHolders(signature.throws, change),
  });
}

function inCheck(check: Check, change: Change): Check {
  if (check.kind === 'unsupported') return check;
  if (check.kind !== 'if') return inHolder(check, change);
  return withValues(check, {
    condition: change(check.condition),
    whenTrue: check.whenTrue && change(check.whenTrue),
    whenFalse: check.whenFalse && change(check.whenFalse),
  });
}

function inShape(type: Type, change: Change): Type {
  switch (type.kind) {
    case 'array': {
      const items = change(type.items);
      if (items === type.items && !type.contains) return type;
      return withValues(type, { items, contains: type.contains && inHolder(type.contains, change) });
    }
    case 'tuple':
      return withValues(type, {
        items: each(type.items, change),
        rest: type.rest && change(type.rest),
        contains: type.contains && inHolder(type.contains, change),
      });
    case 'object': {
      const properties = inHolders(type.properties, change);
      if (properties === type.properties && !type.patterns && !type.additional && !type.keys) return type;
      return withValues(type, {
        properties,
        patterns: inHolders(type.patterns, change),
        additional: type.additional && change(type.additional),
        keys: type.keys && change(type.keys),
      });
    }
    case 'map':
      return withValues(type, { values: change(type.values), keys: type.keys && change(type.keys) });
    case 'union':
    case 'intersection': {
      const members = each(type.members, change);
      return members === type.members ? type : { ...type, members };
    }
    case 'reference':
    case 'external':
      return type.arguments ? withValues(type, { arguments: each(type.arguments, change) }) : type;
    case 'raw':
      return withValues(type, { replaces: type.replaces && change(type.replaces) });
    case 'function':
      return withValues(type, { signature: inSignature(type.signature, change) });
    case 'operator':
      return withValues(type, { operand: change(type.operand) });
    case 'indexed':
      return withValues(type, { object: change(type.object), index: change(type.index) });
    case 'template':
      return withValues(type, {
        parts: each(type.parts, (part: string | Type) => (typeof part === 'string' ? part : change(part))),
      });
    case 'conditional':
      return withValues(type, {
        subject: change(type.subject),
        extends: change(type.extends),
        whenTrue: change(type.whenTrue),
        whenFalse: change(type.whenFalse),
      });
    default:
      return type;
  }
}

function inDeclaration(declaration: Declaration, change: Change): Declaration {
  const inSignatures = (signatures: Signature[]): Signature[] =>
    each(signatures, (signature: Signature) => inSignature(signature, change));
  const inMember = (member: Member): Member =>
    member.kind === 'field'
      ? inHolder(member, change)
      : withValues(member, { signatures: inSignatures(member.signatures) });
  switch (declaration.kind) {
    case 'alias':
      return withValues(declaration, {
        type: change(declaration.type),
        typeParameters: inTypeParameters(declaration.typeParameters, change),
      });
    case 'interface':
      return withValues(declaration, {
        typeParameters: inTypeParameters(declaration.typeParameters, change),
        extends: each(declaration.extends, change),
        members: each(declaration.members, inMember),
      });
    case 'class':
      return withValues(declaration, {
        typeParameters: inTypeParameters(declaration.typeParameters, change),
        extends: declaration.extends && change(declaration.extends),
        implements: each(declaration.implements, change),
        members: each(declaration.members, inMember),
      });
    case 'function':
      return withValues(declaration, { signatures: inSignatures(declaration.signatures) });
    case 'variable':
      return inHolder(declaration, change);
    case 'enum':
    case 'namespace':
      return declaration;
  }
}

function inContents(contents: Content[], change: Change): Content[] {
  return each(contents, (content: Content) =>
    withValues(content, {
      type: change(content.type),
      item: content.item && change(content.item),
      envelope: content.envelope && change(content.envelope),
    }),
  );
}

function inBody(body: RequestBody, change: Change): RequestBody {
  return withValues(body, { contents: inContents(body.contents, change) });
}

function inResponse(response: OperationResponse, change: Change): OperationResponse {
  const { contents, headers } = response;
  return withValues(response, { contents: inContents(contents, change), headers: inHolders(headers, change) });
}

function inOperation(operation: Operation, change: Change): Operation {
  return withValues(operation, {
    parameters: inHolders(operation.parameters, change),
    body: operation.body && inBody(operation.body, change),
    responses: each(operation.responses, (response: OperationResponse) => inResponse(response, change)),
    flat: operation.flat && inHolder(operation.flat, change),
    callbacks: each(operation.callbacks, (callback: Operation) => inOperation(callback, change)),
  });
}

function inLayout(layout: Layout, change: Change): Layout {
  const inParts = <Value>(parts: SharedPart<Value>[], map: (value: Value, change: Change) => Value) =>
    parts.map((part) => ({ ...part, value: map(part.value, change) }));
  const inItem = <Item extends Layout['paths'][number]>(item: Item): Item => ({
    ...item,
    parameters: inHolders(item.parameters, change),
  });
  return {
    paths: layout.paths.map(inItem),
    webhooks: layout.webhooks.map(inItem),
    parameters: inParts(layout.parameters, inHolder),
    bodies: inParts(layout.bodies, inBody),
    responses: inParts(layout.responses, inResponse),
    headers: inParts(layout.headers, inHolder),
    pathItems: inParts(layout.pathItems, (item) => ({
      ...inItem(item),
      operations: item.operations.map((operation) => inOperation(operation, change)),
    })),
  };
}

/** Makes the function that applies `change` to each type in a type, innermost first. */
function inDepth(change: Change): Change {
  const inChecks = (check: Check): Check => inCheck(check, deep);
  const deep: Change = (type) => {
    const shaped = inShape(type, deep);
    return change(shaped.checks ? withValues(shaped, { checks: each(shaped.checks, inChecks) }) : shaped);
  };
  return deep;
}

/** Applies `change` to each type in `type`, innermost first. References are not followed, and nothing is mutated. */
export function mapType(type: Type, change: (type: Type) => Type): Type {
  return inDepth(change)(type);
}

/** Like `mapType`, for each type in a declaration. */
export function mapDeclarationTypes(declaration: Declaration, change: (type: Type) => Type): Declaration {
  return inDeclaration(declaration, inDepth(change));
}

/** Like `mapType`, for each type in an operation and its callbacks. */
export function mapOperationTypes(operation: Operation, change: (type: Type) => Type): Operation {
  return inOperation(operation, inDepth(change));
}

/** Like `mapType`, for each type in a model. */
export function mapModelTypes(model: Model, change: (type: Type) => Type): Model {
  const deep = inDepth(change);
  return {
    ...model,
    declarations: model.declarations.map((declaration) => inDeclaration(declaration, deep)),
    operations: model.operations.map((operation) => inOperation(operation, deep)),
    webhooks: model.webhooks.map((operation) => inOperation(operation, deep)),
    ...(model.layout && { layout: inLayout(model.layout, deep) }),
  };
}
