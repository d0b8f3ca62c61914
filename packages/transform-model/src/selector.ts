import type { Declaration, Model, Operation, Report } from '@tapweave/core';
import { declarationNames, namePattern, operationNames, pathPattern, unmatched } from './patterns.js';
import { problems } from './problems.js';

/** Text with `*` wildcards or a regular expression, or a list of which any may match. */
export type Patterns = string | RegExp | (string | RegExp)[];

/** Chooses the operations that meet all its conditions on operations, and likewise the declarations. */
export interface Selector {
  tags?: Patterns;
  /** Path templates, in which `*` stays within a segment and `**` does not. */
  paths?: Patterns;
  methods?: string | string[];
  /** Names of operations, as the description or the client spells them. */
  operations?: Patterns;
  /** Names of declarations. */
  types?: Patterns;
  /** The modules that declarations stand in, written like `paths`. */
  modules?: Patterns;
  /** Alone, it chooses among both operations and declarations. */
  deprecated?: boolean;
}

/** What some selectors chose. */
export interface Selection {
  operations: Set<Operation>;
  declarations: Set<Declaration>;
  /** The declarations that were chosen by `types` or `modules`, and not for their deprecation alone. */
  named: Set<Declaration>;
}

interface Condition<Node> {
  key: Exclude<keyof Selector, 'deprecated'>;
  compile(pattern: string): RegExp;
  valuesOf(node: Node): string[];
}

const onOperations: Condition<Operation>[] = [
  { key: 'tags', compile: namePattern, valuesOf: ({ tags }) => tags },
  { key: 'paths', compile: pathPattern, valuesOf: ({ path }) => [path] },
  { key: 'methods', compile: (method) => namePattern(method.toUpperCase()), valuesOf: ({ method }) => [method] },
  { key: 'operations', compile: namePattern, valuesOf: operationNames },
];

const onDeclarations: Condition<Declaration>[] = [
  { key: 'types', compile: namePattern, valuesOf: declarationNames },
  {
    key: 'modules',
    compile: pathPattern,
    valuesOf: ({ scope, definedIn }) => [scope?.module ?? definedIn ?? []].flat(),
  },
];

/** The nodes that meet the conditions, or nothing if the selector states none of them. */
function meeting<Node>(
  nodes: Node[],
  conditions: Condition<Node>[],
  selector: Selector,
  miss: (key: string, pattern: string | RegExp, candidates: string[]) => void,
): Node[] | undefined {
  let result: Node[] | undefined;
  for (const { key, compile, valuesOf } of conditions) {
    const patterns = selector[key];
    if (patterns === undefined) continue;
    const values = nodes.map(valuesOf);
    const met = new Set<Node>();
    for (const pattern of [patterns].flat()) {
      const expression = typeof pattern === 'string' ? compile(pattern) : pattern;
      const found = nodes.filter((_, index) => values[index]?.some((value) => value.search(expression) >= 0));
      for (const node of found) met.add(node);
      // An API without some method is no sign of a misspelling.
      if (found.length === 0 && key !== 'methods') miss(key, pattern, values.flat());
    }
    result = (result ?? nodes).filter((node) => met.has(node));
  }
  return result;
}

/** What any of the selectors chooses. Patterns and selectors that match nothing are reported under `option`. */
export function select(model: Model, selectors: Selector | Selector[], option: string, report: Report): Selection {
  const selection: Selection = { operations: new Set(), declarations: new Set(), named: new Set() };
  const everyOperation = [...model.operations, ...model.webhooks];
  for (const selector of [selectors].flat()) {
    let missed = false;
    const miss = (key: string, pattern: string | RegExp, candidates: string[]): void => {
      missed = true;
      report(unmatched(`${option}.${key}`, pattern, candidates));
    };
    const operations = meeting(everyOperation, onOperations, selector, miss);
    const declarations = meeting(model.declarations, onDeclarations, selector, miss);
    const isGeneral = !operations && !declarations;
    const narrow = <Node extends Operation | Declaration>(chosen: Node[] | undefined, all: Node[]): Node[] =>
      (chosen ?? (isGeneral ? all : [])).filter(
        ({ docs }) => selector.deprecated === undefined || selector.deprecated === (docs?.deprecated !== undefined),
      );
    const chosenOperations = narrow(operations, everyOperation);
    const chosenDeclarations = narrow(declarations, model.declarations);
    for (const operation of chosenOperations) selection.operations.add(operation);
    for (const declaration of chosenDeclarations) {
      selection.declarations.add(declaration);
      if (!isGeneral) selection.named.add(declaration);
    }
    if (!isGeneral && !missed && chosenOperations.length + chosenDeclarations.length === 0) {
      const keys = Object.keys(selector);
      const subject = keys.length > 1 ? `${option} with ${keys.join(' and ')} together` : `${option}.${keys}`;
      report(problems['no-match']({ option: subject }));
    }
  }
  return selection;
}

/** The operations that `match` chooses, or all without it. Webhooks are no calls, and are left out. */
export function selectCalls(
  model: Model,
  match: Selector | Selector[] | undefined,
  option: string,
  report: Report,
): Set<Operation> {
  const chosen = match && select(model, match, `${option}.match`, report).operations;
  return new Set(model.operations.filter((operation) => !chosen || chosen.has(operation)));
}
