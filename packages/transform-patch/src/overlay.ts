import type { Report, SourcePointer } from '@tapweave/core';
import { JSONPathEnvironment, type JSONPathQuery, type JSONValue } from 'json-p3';
import { type Edit, reasonOf } from './edit.js';
import { kindOf, type Mismatch, merge } from './merge.js';
import { problems } from './problems.js';
import { changeAt, isObject, removeAt } from './tree.js';

/** An overlay as data, and the name under which diagnostics point into it. */
export interface Overlay {
  name: string;
  data: unknown;
}

interface ActionContext {
  label: string;
  at: SourcePointer;
  mismatch: Mismatch;
  appliesTo: Edit['appliesTo'];
  report: Report;
}

/** How deep `..` descends. The library's default of 50 is too little for real descriptions. */
const maxRecursionDepth = 2000;

function compileQuery(action: Record<string, unknown>, key: string, context: ActionContext): JSONPathQuery | undefined {
  try {
    const text = action[key];
    if (typeof text !== 'string') throw new Error(`\`${key}\` must be a string`);
    return new JSONPathEnvironment({ maxRecursionDepth }).compile(text);
  } catch (error) {
    context.report(problems['bad-target']({ label: context.label, reason: reasonOf(error) }, `${context.at}/${key}`));
    return undefined;
  }
}

function onlyValue(query: JSONPathQuery, data: unknown): unknown {
  const values = query.query(data as JSONValue).values();
  if (values.length !== 1) throw new Error(`\`copy\` selects ${values.length} values, and must select one`);
  return values[0];
}

function mergeEach(valueFor: (data: unknown) => unknown, mismatch: Mismatch): Edit['change'] {
  return (data, locations) => {
    const update = valueFor(data);
    const kinds = new Set<string>();
    return changeAt(data, locations, (value) => {
      kinds.add(kindOf(value));
      if (kinds.size > 1 && mismatch === 'refuse') throw new Error(`it selects both ${[...kinds].join(' and ')}`);
      return merge(value, update, mismatch);
    });
  };
}

function compileChange(action: Record<string, unknown>, context: ActionContext): Edit['change'] | undefined {
  if (action.remove === true) return removeAt;
  if ((action.update === undefined) === (action.copy === undefined)) {
    context.report(problems['idle-action'](context, context.at));
    return undefined;
  }
  if (action.copy === undefined) return mergeEach(() => action.update, context.mismatch);
  const source = compileQuery(action, 'copy', context);
  return source && mergeEach((data) => onlyValue(source, data), context.mismatch);
}

function compileAction(action: unknown, context: ActionContext): Edit[] {
  const { label, at, appliesTo, report } = context;
  if (!isObject(action) || action.target === undefined) {
    report(problems['bad-overlay']({ reason: 'an action has no `target`' }, at));
    return [];
  }
  const target = compileQuery(action, 'target', context);
  const change = compileChange(action, context);
  if (!target || !change) return [];
  return [
    {
      label,
      path: String(action.target),
      at: `${at}/target`,
      appliesTo,
      select: (data) => target.query(data as JSONValue).locations(),
      change,
      explainFailure: (reason, document) => problems['failed-action']({ label, reason, document }, at),
    },
  ];
}

/** Turns an overlay's actions into edits. Its queries are RFC 9535, which has no scripts. */
export function compileOverlay({ name, data }: Overlay, appliesTo: Edit['appliesTo'], report: Report): Edit[] {
  const refuse = (reason: string, at: SourcePointer): Edit[] => {
    report(problems['bad-overlay']({ reason }, at));
    return [];
  };
  if (!isObject(data) || data.overlay === undefined) return refuse('it has no `overlay` version', name);
  // An unquoted `1.0` is the number 1.
  const version = typeof data.overlay === 'object' ? '' : String(data.overlay);
  if (!/^1(?:\.[01](?:\..+)?)?$/.test(version)) return refuse(`its version is "${version}"`, `${name}#/overlay`);
  if (!Array.isArray(data.actions)) return refuse('it has no list of `actions`', `${name}#/actions`);
  // Version 1.0 does not say what becomes of values of different kinds, and 1.1 makes them an error.
  const mismatch = version.startsWith('1.1') ? 'refuse' : 'replace';
  return data.actions.flatMap((action: unknown, index) => {
    const label = `Action ${index + 1} of ${name}`;
    return compileAction(action, { label, at: `${name}#/actions/${index}`, mismatch, appliesTo, report });
  });
}
