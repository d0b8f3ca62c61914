import type { PluginFactory } from '@tapweave/core';

/** A factory whose options are checked at run time. */
export type AnyFactory = PluginFactory<Record<string, unknown>>;

const modules = {
  'input-swagger': () => import('@tapweave/input-swagger'),
  'input-ui5': () => import('@tapweave/input-ui5'),
  'input-yaml': () => import('@tapweave/input-yaml'),
  'output-axios': () => import('@tapweave/output-axios'),
  'output-dts': () => import('@tapweave/output-dts'),
  'output-fake': () => import('@tapweave/output-fake'),
  'output-fetch': () => import('@tapweave/output-fetch'),
  'output-msw': () => import('@tapweave/output-msw'),
  'output-paths': () => import('@tapweave/output-paths'),
  'output-query': () => import('@tapweave/output-query'),
  'output-sdk': () => import('@tapweave/output-sdk'),
  'output-template': () => import('@tapweave/output-template'),
  'output-zod': () => import('@tapweave/output-zod'),
  'transform-formatter': () => import('@tapweave/transform-formatter'),
  'transform-model': () => import('@tapweave/transform-model'),
  'transform-module': () => import('@tapweave/transform-module'),
  'transform-names': () => import('@tapweave/transform-names'),
  'transform-patch': () => import('@tapweave/transform-patch'),
  'transform-replace': () => import('@tapweave/transform-replace'),
};

/** The name of a plugin that comes with the command: its package's name without the scope. */
export type BuiltInName = keyof typeof modules;

export const builtInNames = Object.keys(modules) as BuiltInName[];

/** The built-in plugin that `@tapweave/<name>` or `tapweave/<name>` stands for. */
export function builtInNamed(specifier: string): BuiltInName | undefined {
  return builtInNames.find((name) => specifier === `@tapweave/${name}` || specifier === `tapweave/${name}`);
}

/** Imports a built-in plugin. A run pays only for those that it uses. */
export async function loadBuiltIn(name: BuiltInName): Promise<AnyFactory> {
  return (await modules[name]()).default as AnyFactory;
}
