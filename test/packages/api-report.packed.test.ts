import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listPackages } from '../../scripts/workspace.js';
import { describeEntry, readDeclarations } from './public-api.js';

const packages = listPackages();
const typesOf = (folder, { stem }) => join(folder, 'dist/types', `${stem}.d.ts`).replaceAll('\\', '/');
const program = readDeclarations(
  packages.flatMap(({ folder, entries }) => entries.map((entry) => typesOf(folder, entry))),
);

test.each(packages)(
  'the public API of $name is the reported one (`pnpm api:update` accepts a change)',
  async ({ folder, manifest, entries }) => {
    const sections = entries.map((entry) => {
      const api = describeEntry(program, typesOf(folder, entry), folder.replaceAll('\\', '/'));
      return `## ${entry.specifier}\n\n\`\`\`ts\n${api}\n\`\`\`\n`;
    });
    const report = [`# The public API of ${manifest.name}\n`, 'Written by `pnpm api:update`.\n', ...sections].join(
      '\n',
    );
    await expect(report).toMatchFileSnapshot(join(folder, 'api-report.md'));
  },
);
