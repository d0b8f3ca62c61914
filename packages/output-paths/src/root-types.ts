import { pascalCase } from 'change-case';
import type { Entry, SectionName } from './components.js';
import { claim, type Scope } from './scope.js';
import { declareEnum, enumerationOf, isTrueEnum } from './types/enums.js';
import { typeOf } from './types/types.js';

const prefixes: Record<SectionName, string> = {
  schemas: 'Schema',
  responses: 'Response',
  parameters: 'Parameter',
  requestBodies: 'RequestBody',
  headers: 'Header',
  pathItems: 'PathItem',
};

function rootName(section: SectionName, name: string, { options }: Scope): string {
  if (section !== 'schemas') return prefixes[section] + pascalCase(name);
  return (
    (options.rootTypesNoSchemaPrefix ? '' : prefixes.schemas) + (options.rootTypesKeepCasing ? name : pascalCase(name))
  );
}

/**
 * Gives components their own exports before any inline enum can take the name: an enum for a schema that becomes one,
 * and with `rootTypes` an alias for each of the rest. It returns the aliases.
 */
export function nameComponents(sections: Record<SectionName, Entry[]>, scope: Scope): Map<Entry, string> {
  const { enum: enums, dedupeEnums, rootTypes } = scope.options;
  const aliased: [SectionName, Entry][] = [];
  for (const section of enums || rootTypes ? (Object.keys(sections) as SectionName[]) : []) {
    for (const entry of sections[section]) {
      const type = entry.declaration && typeOf(entry.declaration);
      const members = type?.kind === 'union' ? enumerationOf(type) : undefined;
      if (!members || !isTrueEnum(members, scope)) aliased.push([section, entry]);
      // Of equal enums, the first in the file gives the name.
      else if (!dedupeEnums) declareEnum(members, `components/schemas/${entry.name}`, scope);
    }
  }
  if (!rootTypes) return new Map();
  return new Map(aliased.map(([section, entry]) => [entry, claim(rootName(section, entry.name, scope), scope)]));
}
