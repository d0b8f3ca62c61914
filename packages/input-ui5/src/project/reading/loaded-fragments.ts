import { type CallExpression, type Program, Visitor } from 'oxc-parser';
import { fieldsOf, keyOf, literalOf, unwrap } from './syntax.js';
import type { FragmentUse } from './views.js';

const idOfView = /view(?:\(\))?[!?]?\.getId\(\)$/i;
const createdId = /^this\.createId\((["'`])([\w.:-]+)\1\)$/;

/** A call that loads a fragment whose ids start with the view's, so that the controller's `byId` finds them. */
function useOf({ callee, arguments: [options], start }: CallExpression, text: string): FragmentUse | undefined {
  if (callee.type !== 'MemberExpression' || options === undefined) return undefined;
  const method = keyOf({ key: callee.property, computed: callee.computed });
  const target = unwrap(callee.object);
  const isOwn = method === 'loadFragment' && target.type === 'ThisExpression';
  if (!isOwn && !(method === 'load' && target.type === 'Identifier' && target.name === 'Fragment')) return undefined;

  const fields = fieldsOf(options);
  const name = literalOf(fields.get('name')?.value);
  if (typeof name !== 'string' || (literalOf(fields.get('type')?.value) ?? 'XML') !== 'XML') return undefined;
  const id = fields.get('id')?.value;
  const use = { name, id: undefined, isCertain: false, start };
  if (id === undefined) return isOwn && literalOf(fields.get('autoPrefixId')?.value) !== false ? use : undefined;
  const written = text.slice(id.start, id.end);
  const created = createdId.exec(written)?.[2];
  return created !== undefined || idOfView.test(written) ? { ...use, id: created } : undefined;
}

/** The fragments that a source loads by `this.loadFragment` or `Fragment.load`, under a literal name. */
export function findLoadedFragments(program: Program, text: string): FragmentUse[] {
  const uses: FragmentUse[] = [];
  if (!text.includes('Fragment')) return uses;
  new Visitor({
    CallExpression(call) {
      const use = useOf(call, text);
      if (use) uses.push(use);
    },
  }).visit(program);
  return uses;
}
