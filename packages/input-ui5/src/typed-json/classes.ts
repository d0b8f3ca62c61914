import type { Declaration, Member, Signature, SignatureParameter, Type, TypeParameter } from '@tapweave/core';
import type { Catalog } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { coreLibrary } from '../names.js';
import type { ApiLibrary } from '../reading/api.js';
import {
  absolutePaths,
  absoluteValue,
  data,
  declarePathTypes,
  modelModule,
  type PathKind,
  path,
  relativePaths,
  relativeValue,
  root,
  rootParameter,
} from './paths.js';

// At run time these two modules are `JSONModel` and `Context` under other names, so no api.json describes them.

const contextModule = 'sap/ui/model/json/TypedJSONContext';
const jsonModel = 'sap.ui.model.json.JSONModel';
const context = 'sap.ui.model.Context';
const firstMinorVersion = 140;

const dataParameter: TypeParameter = { name: 'Data', constraint: t.object };
const typedModel = t.reference(`#${modelModule}`, data);
const typedContext = (at: Type): Type => t.reference(`#${contextModule}`, data, at);

const given = (name: string, type: Type): SignatureParameter => ({ name, type });
const optional = (name: string, type: Type): SignatureParameter => ({ name, type, optional: true });

function method(name: string, description: string, ...signatures: Signature[]): Member {
  return { kind: name === 'constructor' ? name : 'method', name, docs: { description }, signatures };
}

function absolute(kind: PathKind, others: SignatureParameter[], returns: Type): Signature {
  const typeParameters = [{ name: 'Path', constraint: absolutePaths(kind) }];
  return { typeParameters, parameters: [given('sPath', path), ...others], returns };
}

function relative(kind: PathKind, others: SignatureParameter[], returns: Type): Signature {
  const typeParameters = [{ name: 'Path', constraint: relativePaths(kind) }, rootParameter];
  return { typeParameters, parameters: [given('sPath', path), ...others], returns };
}

function modelMembers(catalog: Catalog): Member[] {
  const named = (name: string): Type => (catalog.find(name) ? t.reference(name) : t.any);
  const oneOrMore = (name: string, type: Type): SignatureParameter => optional(name, t.union([type, t.arrayOf(type)]));
  const sorters = oneOrMore('aSorters', named('sap.ui.model.Sorter'));
  const filters = oneOrMore('aFilters', named('sap.ui.model.Filter'));
  const parameters = optional('mParameters', t.object);
  const noContext = optional('oContext', t.undefinedType);
  const inContext = given('oContext', typedContext(root));
  const later = optional('bAsyncUpdate', t.boolean);
  const binding = (name: string, kind: PathKind, result: string, ...others: SignatureParameter[]): Member =>
    method(
      name,
      'Makes a binding to what is at the path.',
      absolute(kind, [noContext, ...others], named(`sap.ui.model.${result}`)),
      relative(kind, [inContext, ...others], named(`sap.ui.model.${result}`)),
    );
  const forContext = [
    optional('oContext', t.reference(context)),
    parameters,
    optional('fnCallBack', t.external('Function')),
    optional('bReload', t.boolean),
  ];
  const messages = t.arrayOf(named('sap.ui.core.message.Message'));

  return [
    method('constructor', 'Makes a model of the data.', {
      parameters: [optional('oData', data), optional('bObserve', t.boolean)],
      returns: t.nothing,
    }),
    binding('bindContext', 'Object', 'ClientContextBinding', parameters),
    binding('bindList', 'List', 'json.JSONListBinding', sorters, filters, parameters),
    binding('bindProperty', '', 'json.JSONPropertyBinding', parameters),
    binding('bindTree', 'Tree', 'json.JSONTreeBinding', filters, parameters, sorters),
    method('createBindingContext', 'Makes a context for the path.', absolute('', forContext, typedContext(path))),
    method('getData', 'Gives all the data.', { parameters: [], returns: data }),
    method(
      'getMessagesByPath',
      'Gives the messages about the path.',
      absolute('', [optional('bPrefixMatch', t.boolean)], messages),
    ),
    method(
      'getProperty',
      'Gives the value at the path.',
      absolute('', [], absoluteValue),
      relative('', [inContext], relativeValue),
    ),
    method('setData', 'Replaces the data, or merges into it.', {
      parameters: [given('oData', data), optional('bMerge', t.boolean)],
      returns: t.nothing,
    }),
    method(
      'setProperty',
      'Sets the value at the path, and tells whether that was possible.',
      absolute('', [given('oValue', absoluteValue), noContext, later], t.boolean),
      relative('', [given('oValue', relativeValue), inContext, later], t.boolean),
    ),
  ];
}

function contextMembers(): Member[] {
  return [
    method('constructor', 'Makes a context for the path.', {
      parameters: [given('oModel', typedModel), given('sPath', root)],
      returns: t.nothing,
    }),
    method('getModel', 'Gives the model that the context belongs to.', { parameters: [], returns: typedModel }),
    method('getProperty', 'Gives the value at a path that starts from the context.', {
      typeParameters: [{ name: 'Path', constraint: relativePaths('') }],
      parameters: [given('sPath', path)],
      returns: relativeValue,
    }),
  ];
}

function declareClass(module: string, base: string, description: string): Declaration & { kind: 'class' } {
  return {
    kind: 'class',
    id: `#${module}`,
    name: module.slice(module.lastIndexOf('/') + 1),
    scope: { module, export: 'default' },
    library: coreLibrary,
    docs: { description, since: `1.${firstMinorVersion}` },
    extends: t.reference(base),
    implements: [],
    members: [],
  };
}

function shipsTypedModel({ library, version = '' }: ApiLibrary): boolean {
  const [major = 0, minor = 0] = version.split('.').map((part) => Number.parseInt(part, 10));
  return library === coreLibrary && (major > 1 || (major === 1 && minor >= firstMinorVersion));
}

/** `TypedJSONModel` and `TypedJSONContext`, if the core has them and does not describe them itself. */
export function declareTypedJson(libraries: ApiLibrary[], catalog: Catalog): Declaration[] {
  const hasBases = [jsonModel, context].every((name) => catalog.find(name)?.form === 'class');
  if (!libraries.some(shipsTypedModel) || !hasBases || catalog.find(modelModule)) return [];
  return [
    {
      ...declareClass(modelModule, jsonModel, 'A JSON model whose paths and values are checked against its data.'),
      typeParameters: [dataParameter],
      members: modelMembers(catalog),
    },
    {
      ...declareClass(contextModule, context, 'A context of a `TypedJSONModel`, which knows its path.'),
      typeParameters: [dataParameter, rootParameter],
      members: contextMembers(),
    },
    ...declarePathTypes(),
  ];
}
