import { posix } from 'node:path';
import type { Generator } from '@tapweave/core';
import type { ProjectConfig } from '../config.js';
import { findFolders } from './folders.js';
import { readScript, type Script } from './scripts.js';
import { readView, type View } from './views.js';

/** A project's sources, as far as they decide its typings. */
export interface Project {
  config: ProjectConfig;
  /** The name of each file, by the path that UI5 loads it from, such as `my/app/view/Main.view.xml`. */
  resources: Map<string, string>;
  /** What the paths of its resources start with, where that is known. */
  prefixes: string[];
  scripts: Script[];
  views: View[];
  /** The names of SAP's modules, controls and types that the sources use. */
  uses: string[];
}

function namesIn(scripts: Script[], views: View[]): string[] {
  const members = scripts.flatMap(({ classes }) => classes.flatMap(({ metadata }) => metadata?.members ?? []));
  const names = [
    ...scripts.flatMap(({ imports }) => [...imports.values()].map(({ from }) => from)),
    ...members.flatMap((member) => [member, ...member.parameters]).map(({ type }) => type?.replace(/\[.*/, '') ?? ''),
    ...views.flatMap(({ controls }) => controls.map(({ name }) => name)),
  ];
  return [...new Set(names)].filter((name) => /^sap[./](?!ui.(?:thirdparty|qunit)\b)[\w$./-]+$/.test(name));
}

/** Reads the TypeScript, the views and the fragments of a project. None of its code is run. */
export async function readProject(config: ProjectConfig, generator: Required<Generator>): Promise<Project> {
  const folders = await findFolders(config, generator);
  const output = generator.output === undefined ? undefined : `${generator.output}/`;
  const resources = new Map<string, string>();
  const seen = new Set<string>();
  const scripts: Script[] = [];
  const views: View[] = [];
  for (const { path, prefix, files } of folders) {
    for (const file of files) {
      if (seen.has(file) || (output && file.startsWith(output) && file.endsWith('.d.ts'))) continue;
      const resource = prefix + posix.relative(path, file);
      seen.add(file);
      resources.set(resource, file);
      const isScript = /(?<!\.d)\.tsx?$/.test(file);
      const source = isScript || /\.(?:view|fragment)\.xml$/.test(file) ? await generator.readText(file) : undefined;
      if (source === undefined) continue;
      if (isScript) scripts.push(readScript(source, resource.replace(/\.tsx?$/, ''), generator.report));
      else views.push(readView(source, resource, generator.report));
    }
  }
  const prefixes = folders.map(({ prefix }) => prefix).filter(Boolean);
  return { config, resources, prefixes, scripts, views, uses: namesIn(scripts, views) };
}
