import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import type { Report, SourceText } from '@tapweave/core';
import { problems } from '../problems.js';
import { locate } from './location.js';

/** A control or fragment that is named somewhere. */
interface Use {
  name: string;
  id: string | undefined;
  /** It exists whenever the view does. */
  isCertain: boolean;
  start: number;
}

/** A fragment that a view, a fragment or a controller takes in. Its `id` goes before those inside it. */
export type FragmentUse = Use;

/** An XML view or fragment. */
export interface View {
  source: SourceText;
  /** The path by which UI5 loads it. */
  resource: string;
  controller: { name: string; start: number } | undefined;
  controls: Use[];
  fragments: FragmentUse[];
}

/** An element that is still to be read. */
interface Step {
  element: XmlElement;
  namespaces: Map<string, string>;
  isCertain: boolean;
}

const templating = 'http://schemas.sap.com/sapui5/extension/sap.ui.core.template/1';
const isBound = (text: string | undefined): boolean => text?.includes('{') ?? false;

function withNamespacesOf({ attributes }: XmlElement, outer: Map<string, string>): Map<string, string> {
  const own = Object.entries(attributes).flatMap(([key, value]): [string, string][] =>
    /^xmlns(?::|$)/.test(key) ? [[key.slice('xmlns:'.length), value.trim()]] : [],
  );
  return own.length > 0 ? new Map([...outer, ...own]) : outer;
}

/** Fills in the view, and gives the first element whose prefix is not declared. */
function readElements(root: XmlElement, view: View): XmlElement | undefined {
  const steps: Step[] = [{ element: root, namespaces: new Map([['', '']]), isCertain: true }];
  for (let step = steps.pop(); step; step = steps.pop()) {
    const { element } = step;
    const { attributes, start } = element;
    const namespaces = withNamespacesOf(element, step.namespaces);
    const colon = element.name.indexOf(':');
    const namespace = namespaces.get(element.name.slice(0, Math.max(colon, 0)));
    if (namespace === undefined) return element;
    const local = element.name.slice(colon + 1);
    const name = namespace === '' ? local : `${namespace.replaceAll('/', '.')}.${local}`;
    const use = { name, id: attributes.id, isCertain: step.isCertain, start };
    const isExtensionPoint = name === 'sap.ui.core.ExtensionPoint';

    if (element === root && view.resource.endsWith('.view.xml')) {
      const { controllerName } = attributes;
      if (controllerName) view.controller = { name: controllerName, start };
    } else if (name === 'sap.ui.core.Fragment') {
      const { fragmentName, type = 'XML' } = attributes;
      const isKnown = type === 'XML' && !isBound(fragmentName) && !isBound(use.id);
      if (fragmentName && isKnown) view.fragments.push({ ...use, name: fragmentName });
    } else if (!namespace.includes(':') && !isExtensionPoint && name !== 'sap.ui.core.FragmentDefinition') {
      // An address is the namespace of HTML or of instructions, and a plain lower-case name is an aggregation.
      const isAggregation = /^[^A-Z.][^.]*$/.test(local) && use.id === undefined;
      if (!isAggregation) view.controls.push(isBound(use.id) ? { ...use, id: undefined } : use);
    }

    const isCertain = step.isCertain && namespace !== templating && !isExtensionPoint;
    for (const child of element.children.toReversed()) {
      if (child instanceof XmlElement) steps.push({ element: child, namespaces, isCertain });
    }
  }
  return undefined;
}

/** The controls and fragments of a view or fragment. One that is malformed has none. */
export function readView(source: SourceText, resource: string, report: Report): View {
  const empty = (): View => ({ source, resource, controller: undefined, controls: [], fragments: [] });
  const refuse = (cause: string, offset: number): View => {
    report(problems['bad-view']({ cause }, locate(source, offset)));
    return empty();
  };
  let root: XmlElement | null;
  try {
    ({ root } = parseXml(source.text, { includeOffsets: true }));
  } catch (failure) {
    if (failure instanceof RangeError) return refuse('it is nested too deeply', 0);
    if (!(failure instanceof XmlError)) throw failure;
    // The parser counts code points.
    const offset = [...source.text].slice(0, failure.pos).join('').length;
    return refuse(failure.message.replace(/ \(line \d+, column \d+\).*/s, ''), offset);
  }
  const view = empty();
  const unbound = root && readElements(root, view);
  return unbound ? refuse(`no \`xmlns\` declares the prefix of ${unbound.name}`, unbound.start) : view;
}
