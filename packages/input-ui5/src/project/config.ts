import { posix } from 'node:path';
import { childPointer, type Report, type SourceDocument } from '@tapweave/core';
import type { Framework, Wanted } from '../reading/sdk.js';
import { problems } from './problems.js';

/** What a ui5.yaml says of its project. */
export interface ProjectConfig {
  file: string;
  name: string;
  type: string;
  framework: Framework | undefined;
  version: Wanted | undefined;
  libraries: Wanted[];
  /** The configured folders, from the working one, by their keys under `resources.configuration.paths`. */
  paths: Map<string, Wanted>;
}

const projectTypes = ['application', 'component', 'library', 'theme-library', 'module'];

/** Checks the keys of a project that decide its typings. */
export function readProjectConfig({ name: file, data }: SourceDocument, report: Report): ProjectConfig {
  const pointer = (keys: string[]): string => keys.reduce(childPointer, `${file}#`);
  const get = (keys: string[]): unknown =>
    keys.reduce<unknown>((value, key) => (value instanceof Object ? Reflect.get(value, key) : undefined), data) ??
    undefined;
  const refuse = (keys: string[], expected: string): undefined =>
    void report(problems['bad-project']({ key: keys.join('.'), expected }, pointer(keys)));
  const text = (keys: string[], expected: string, isRequired = false): Wanted | undefined => {
    const name = get(keys);
    if (typeof name === 'string') return { name, at: pointer(keys) };
    return name === undefined && !isRequired ? undefined : refuse(keys, expected);
  };
  const oneOf = <Name extends string>(keys: string[], names: readonly Name[]): Name | undefined =>
    names.find((name) => name === get(keys)) ?? refuse(keys, `one of ${names.join(', ')}`);

  const listed = get(['framework', 'libraries']) ?? [];
  const libraries = Array.isArray(listed) ? listed : (refuse(['framework', 'libraries'], 'a list') ?? []);
  const pathsKey = ['resources', 'configuration', 'paths'];
  const paths = Object.keys(Object(get(pathsKey))).flatMap((key): [string, Wanted][] => {
    const path = text([...pathsKey, key], 'a path');
    return path ? [[key, { ...path, name: posix.join(posix.dirname(file), path.name.replaceAll('\\', '/')) }]] : [];
  });
  return {
    file,
    name: text(['metadata', 'name'], 'a name', true)?.name ?? '',
    type: oneOf(['type'], projectTypes) ?? '',
    framework: get(['framework']) === undefined ? undefined : oneOf(['framework', 'name'], ['OpenUI5', 'SAPUI5']),
    version: text(['framework', 'version'], 'a version in quotes, such as "1.136.1"'),
    libraries: libraries.flatMap(
      (_, index) => text(['framework', 'libraries', String(index), 'name'], 'a name such as sap.m', true) ?? [],
    ),
    paths: new Map(paths),
  };
}
