import type { Generator, Model, Problem, Report, SourceDocument } from '@tapweave/core';
import type { ReadingOptions } from '../options.js';
import { buildModel } from '../parse.js';
import { downloadLibraries, type SdkOptions, type SdkRequest } from '../reading/sdk.js';
import { type ProjectConfig, readProjectConfig } from './config.js';
import { problems } from './problems.js';
import type { Project } from './reading/project.js';

/** The documents that the plugin has claimed. */
interface Claimed {
  libraries: SourceDocument[];
  projects: SourceDocument[];
}

/** What the options and the projects ask of an SDK. Without a version they ask nothing. */
function requestOf(
  options: SdkOptions,
  projects: Project[],
  given: SourceDocument[],
  report: Report,
): SdkRequest | undefined {
  const configs = projects.map(({ config }) => config);
  const stated = configs.flatMap(({ version }) => version ?? []);
  const version = options.version === undefined ? stated[0] : { name: options.version };
  if (version === undefined) return undefined;
  for (const { name, at } of options.version === undefined ? stated : []) {
    if (name !== version.name) report(problems['mixed-versions']({ version: name, used: version.name }, at));
  }
  // SAPUI5 has all of OpenUI5's libraries, so it also serves a project that names no framework.
  const isOpen = ({ framework }: ProjectConfig): boolean => framework === 'OpenUI5';
  return {
    framework: configs.every(isOpen) ? 'OpenUI5' : 'SAPUI5',
    root: options.root,
    version,
    libraries: [
      ...(options.libraries ?? []).map((name) => ({ name })),
      ...configs.flatMap(({ libraries }) => libraries),
    ],
    given,
    uses: projects.map(({ config, uses }) => [config.name, uses]),
  };
}

/** Drops what a user could do nothing about: gaps in the SDK's own files, whose libraries have all been asked for. */
function withoutGapsOf(downloaded: SourceDocument[], given: SourceDocument[], report: Report): Report {
  const isGap = ({ code, at }: Problem): boolean =>
    (code === 'ui5/missing-library' || (code === 'ui5/unknown-types' && given.length === 0)) &&
    downloaded.some(({ name }) => at === name || String(at).startsWith(`${name}#`));
  return (problem) => (isGap(problem) ? undefined : report(problem));
}

/** The model of the libraries and projects, with all that they need from the SDK. After an error there may be none. */
export async function readInput(
  claimed: Claimed,
  options: ReadingOptions & SdkOptions,
  generator: Required<Generator>,
): Promise<Model | undefined> {
  const { report } = generator;
  const faults: Problem[] = [];
  const configs = claimed.projects.map((document) => readProjectConfig(document, (fault) => faults.push(fault)));
  for (const fault of faults) report(fault);
  if (faults.length > 0) return undefined;

  // The parsers of TypeScript and XML come with this module.
  const own = configs.length > 0 ? await import('./own-code.js') : undefined;
  const projects: Project[] = [];
  if (own) for (const config of configs) projects.push(await own.readProject(config, generator));

  const given = claimed.libraries;
  const request = requestOf(options, projects, given, report);
  if (request === undefined && given.length === 0) {
    for (const { file } of configs) report(problems['no-framework']({ name: file }, `${file}#/framework`));
    return undefined;
  }
  const downloaded = request ? await downloadLibraries(request, generator) : [];
  if (downloaded === undefined) return undefined;
  // `only` may also name a project, which stands for what is added to its sources.
  const isLibrary = (name: string): boolean =>
    !configs.some((config) => config.name === name) || given.some(({ data }) => Object(data).library === name);
  return buildModel(
    [...given, ...downloaded],
    { ...options, only: options.only?.filter(isLibrary), report: withoutGapsOf(downloaded, given, report) },
    own && ((context, libraries) => own.declareProjects(projects, { context, libraries, report }, options.only)),
  );
}
