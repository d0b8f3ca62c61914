import type { Declaration } from '@tapweave/core';
import { declareControllers } from './declaring/controllers.js';
import { declareControls } from './declaring/controls.js';
import { OwnNames, type Surroundings } from './declaring/own-names.js';
import type { Project } from './reading/project.js';

export { readProject } from './reading/project.js';

/** What the projects' metadata and views add to their sources. With `only`, other projects are just referred to. */
export function declareProjects(projects: Project[], surroundings: Surroundings, only?: string[]): Declaration[] {
  const names = new OwnNames(projects, surroundings);
  declareControls(names);
  declareControllers(names);
  return names
    .declarations()
    .map((each) =>
      only?.includes(each.library ?? '') === false ? { ...each, scope: { ...each.scope, provided: true } } : each,
    );
}
