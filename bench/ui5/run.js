// Compares the UI5 typings with SAP's, and tries them with SAP's tools. It needs the api.json files in ../shared.
// Usage: node bench/ui5/run.js [1.136.1] [1.152.0] [names] [signatures] [libraries] [generator]
import { basename, join } from 'node:path';
import { compareNames } from './coverage.js';
import { compareInterfaces, compileOnTop, compilePublished } from './interplay.js';
import { compareSignatures } from './signatures.js';
import { apiFiles, generate, libraryFiles, theirFolder, versions } from './workspace.js';

function chosen(all) {
  const named = all.filter((each) => process.argv.includes(each));
  return named.length > 0 ? named : all;
}

for (const version of chosen(versions)) {
  const ours = generate(apiFiles(version));
  const ourFiles = libraryFiles(ours);
  const theirFiles = ourFiles.map((file) => join(theirFolder(version), basename(file)));
  console.log(`\nUI5 ${version}, ${ourFiles.length} libraries`);
  const sections = {
    names: () => compareNames(ourFiles, theirFiles),
    signatures: () => compareSignatures(ourFiles, theirFiles),
    libraries() {
      compileOnTop(version, ours);
      compilePublished(version, ours);
    },
    generator: () => compareInterfaces(version, ours),
  };
  for (const section of chosen(Object.keys(sections))) sections[section]();
}
