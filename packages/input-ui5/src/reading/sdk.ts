import type { Generator, Problem, SourceDocument, SourcePointer } from '@tapweave/core';
import { coreLibrary } from '../names.js';
import { problems } from '../problems.js';
import { type Need, NeededLibraries } from '../project/needed-libraries.js';
import { problems as sdkProblems } from '../project/problems.js';

/** The address of each framework's SDK. */
export const sdkRoots = { OpenUI5: 'https://sdk.openui5.org', SAPUI5: 'https://ui5.sap.com' } as const;

export type Framework = keyof typeof sdkRoots;

/** Which api.json files to download. */
export interface SdkOptions {
  /** The UI5 version whose files are downloaded, such as `1.136.1`. It wins over that of a ui5.yaml. */
  version?: string;
  /** The libraries to download besides `sap.ui.core` and those that they need. */
  libraries?: string[];
  /** The address of the SDK. The files are below `<root>/<version>/test-resources/`. */
  root?: string;
}

/** A name, and where a file gives it. */
export interface Wanted {
  name: string;
  at?: SourcePointer | undefined;
}

/** What to get from an SDK. */
export interface SdkRequest {
  framework: Framework;
  root: string | undefined;
  version: Wanted;
  libraries: Wanted[];
  /** The api.json files among the inputs. They stand in for the SDK's. */
  given: SourceDocument[];
  /** For each project, the names of the framework that its sources use. */
  uses: [project: string, names: string[]][];
}

function checkRequest({ version, libraries, root }: SdkRequest): Problem[] {
  const refuse = (option: string, { name, at }: Wanted, example: string): Problem =>
    problems['bad-download-option']({ option, value: name, example }, at);
  const faults = libraries
    .filter(({ name }) => !/^\w+(?:\.\w+)*$/.test(name))
    .map((library) => refuse('library name', library, 'sap.m'));
  if (!/^\d+\.\d+(?:\.\d+(?:-[\w.-]+)?)?$/.test(version.name)) faults.push(refuse('UI5 version', version, '1.136.1'));
  if (root !== undefined && !/^https?:\/\//i.test(root))
    faults.push(refuse('web address', { name: root }, sdkRoots.OpenUI5));
  return faults;
}

function adviceFor(library: string, { framework, root }: SdkRequest): string {
  if (library === coreLibrary) {
    return 'Check the version and the address. An SDK drops old versions: pass a newer one with `--ui5`, or another SDK with `--ui5-root`.';
  }
  const isSapui5 = framework === 'SAPUI5' && root === undefined;
  const otherSdk = `SAPUI5's libraries need \`--ui5-root ${sdkRoots.SAPUI5}\`, or the framework SAPUI5 in a ui5.yaml. `;
  return `Check its name. ${isSapui5 ? '' : otherSdk}For a library of your own, give its api.json as an input. A themelib_* has no API, and is skipped.`;
}

/** The files of the wanted libraries and of all that those need. There is no result if an error was reported. */
export async function downloadLibraries(
  request: SdkRequest,
  { readUrls, report }: Pick<Required<Generator>, 'readUrls' | 'report'>,
): Promise<SourceDocument[] | undefined> {
  const faults = checkRequest(request);
  for (const fault of faults) report(fault);
  if (faults.length > 0) return undefined;

  const version = request.version.name;
  const folder = `${(request.root ?? sdkRoots[request.framework]).replace(/\/+$/, '')}/${version}/test-resources`;
  const urlOf = (library: string): string => `${folder}/${library.replaceAll('.', '/')}/designtime/api.json`;
  // A release never changes, while a version such as 1.136 follows the newest patch.
  const cache = /^\d+\.\d+\.\d+$/.test(version) ? 'prefer' : 'fallback';
  const needed = new NeededLibraries();
  const documents: SourceDocument[] = [];
  const tried = new Set<string>();
  const download = async <Reason>(
    wanted: [library: string, reason: Reason][],
    optional: boolean,
  ): Promise<{ library: string; reason: Reason; problem: Problem; isAbsent?: boolean }[]> => {
    const results = await readUrls(wanted.map(([library]) => ({ url: urlOf(library), cache, optional })));
    return wanted.flatMap(([library, reason], index) => {
      const result = results[index];
      tried.add(library);
      if (result === undefined || 'problem' in result) return result ? [{ library, reason, ...result }] : [];
      documents.push(result.document);
      needed.add(result.document.data, library);
      return [];
    });
  };

  for (const { data } of request.given) needed.add(data);
  // The core comes first, and its absence is blamed on the version even where it is listed.
  const core = { name: coreLibrary, at: request.version.at };
  const named = new Map([core, ...request.libraries, core].map(({ name, at }) => [name, at]));
  const failures = await download(
    [...named].filter(([name]) => !name.startsWith('themelib_') && !needed.has(name)),
    false,
  );
  // Where the core is absent, the version or address is at fault, and the other libraries say nothing new.
  const noCore = failures.find(({ library, isAbsent }) => library === coreLibrary && isAbsent);
  for (const { library, reason: at, problem, isAbsent } of noCore ? [noCore] : failures) {
    const url = urlOf(library).replace(/\/\/[^/]*@/, '//');
    const details = { library, version, url, fix: adviceFor(library, request) };
    report(isAbsent ? sdkProblems['not-in-sdk'](details, at) : { at: at ?? url, ...problem });
  }
  if (failures.length > 0) return undefined;

  for (const [project, names] of request.uses) for (const name of names) needed.use(name, project);
  const untried = (): [string, Need][] => needed.lacking().filter(([library]) => !tried.has(library));
  for (let wanted = untried(); wanted.length > 0; wanted = untried()) {
    for (const { library, reason, problem, isAbsent } of await download(wanted, true)) {
      // OpenUI5 mentions a few types of SAPUI5, and of libraries that have no api.json.
      if (isAbsent && !reason.isBase) continue;
      const cause = isAbsent ? `This SDK does not have it in version ${version}.` : problem.message;
      const fix = isAbsent ? 'If you use them, give its api.json as an input, or another `--ui5-root`.' : problem.fix;
      report(sdkProblems['dependency-not-loaded']({ library, by: reason.by, cause, fix }));
    }
  }
  return documents;
}
