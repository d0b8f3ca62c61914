export type { Diagnostic, Input, OutputFile, Plugin, Result } from '@tapweave/core';
export { generate } from './generate.js';
export { generateProject } from './generate-project.js';
export { defineConfig, type Job, type JobList, type PluginEntry, type PresetName } from './job/job.js';
