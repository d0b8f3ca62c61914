import { limits } from './limits.js';
import { defineProblems, type ProblemKind } from './problems.js';

type Explain<Details> = (details: Details) => { message: string; fix: string };
type Named<More = unknown> = { name: string } & More;
type Option<More = unknown> = { owner: string; option: string } & More;

const error = <Details>(explain: Explain<Details>): ProblemKind<Details> => ({ severity: 'error', explain });
const warning = <Details>(explain: Explain<Details>): ProblemKind<Details> => ({ severity: 'warning', explain });
const suggest = (nearest: string | undefined, otherwise: string): string =>
  nearest === undefined ? otherwise : `Did you mean "${nearest}"?`;

/** The problems that the kernel reports. */
export const problems = defineProblems('core', {
  'unknown-option': error(({ owner, option, nearest, known }: Option<{ nearest?: string; known: string[] }>) => ({
    message: `"${option}" is an unknown option of ${owner}.`,
    fix: suggest(nearest, known.length > 0 ? `Remove it, or use one of: ${known.join(', ')}.` : 'Remove it.'),
  })),
  'no-client': error((_: object) => ({
    message: 'This output builds on a client, and the run makes none.',
    fix: 'Choose the preset fetch or axios, or add output-fetch or output-axios to the plugins.',
  })),
  'missing-option': error(({ owner, option }: Option) => ({
    message: `The option "${option}" of ${owner} is required.`,
    fix: 'Give it a value.',
  })),
  'invalid-option': error((details: Option<{ expected: string; actual: string; nearest?: string }>) => ({
    message: `${details.option ? `The option "${details.option}"` : 'The options'} of ${details.owner} must be ${details.expected}, not ${details.actual}.`,
    fix: suggest(details.nearest, `Change it to ${details.expected}.`),
  })),
  'invalid-plugin': error(({ isFactory }: { isFactory: boolean }) => ({
    message: isFactory ? 'A plugin factory was given without being called.' : 'A plugin must be { name, apply }.',
    fix: 'Call the default export of its package, as in plugins: [outputFetch()].',
  })),
  'plugin-failed': error(({ plugin, hook, cause }: { plugin: string; hook: string; cause: string }) => ({
    message: `The plugin "${plugin}" failed in "${hook}": ${cause}`,
    fix: 'This is a fault in the plugin, or in a function that the config gave it. Mend that, or tell its author.',
  })),
  strict: error(({ count }: { count: number }) => ({
    message: `${count === 1 ? 'A warning is' : `${count} warnings are`} fatal in strict mode.`,
    fix: 'Mend what the warnings name, or run without --strict.',
  })),

  'no-input': error((_: Record<never, never>) => ({
    message: 'There is no input to read.',
    fix: 'Name a file, glob or URL as the input.',
  })),
  'missing-file': error(({ name, nearest }: Named<{ nearest?: string }>) => ({
    message: `The file ${name} does not exist.`,
    fix: suggest(nearest, 'Check the path, and the folder that it starts from.'),
  })),
  'no-match': error(({ glob }: { glob: string }) => ({
    message: `No file matches ${glob}.`,
    fix: 'Check the pattern, and the folder that it starts from.',
  })),
  'not-a-file': error(({ name, isFolder }: Named<{ isFolder: boolean }>) => ({
    message: `${name} is ${isFolder ? 'a folder, ' : ''}not a file.`,
    fix: isFolder ? `Name a file in it, or use a glob such as '${name}/*.json'.` : 'Name an ordinary file.',
  })),
  'unreadable-file': error(({ name, cause }: Named<{ cause: string }>) => ({
    message: `${name} cannot be read: ${cause}.`,
    fix: 'Check the path and its permissions.',
  })),
  'unusable-reference': error(({ name }: Named) => ({
    message: `The referenced document ${name} cannot be decoded.`,
    fix: 'Mend the error that is reported for that document.',
  })),
  'unknown-format': error(({ name, found, inputs }: Named<{ found: string; inputs: string[] }>) => ({
    message: `${name} is in an unknown format: it ${found}.`,
    fix:
      inputs.length > 0
        ? `Check that it is the right file, and has the key that marks its format, such as "openapi". Inputs tried: ${inputs.join(', ')}.`
        : 'Add an input plugin, such as @tapweave/input-swagger.',
  })),

  'unknown-encoding': error(({ encoding }: { encoding: string }) => ({
    message: `"${encoding}" is not a known encoding.`,
    fix: 'Use a name of the WHATWG Encoding Standard, such as utf-8, gbk, shift_jis or windows-1251.',
  })),
  'wrong-encoding': error(({ name, encoding }: Named<{ encoding: string }>) => ({
    message: `${name} is not valid in the encoding ${encoding}.`,
    fix: 'Save it as UTF-8, or name its real encoding with --encoding or the encoding option.',
  })),
  'guessed-encoding': warning(({ name, encoding }: Named<{ encoding: string }>) => ({
    message: `${name} is not UTF-8, and was read as ${encoding}.`,
    fix: 'Save it as UTF-8, or name its encoding (such as gbk) with --encoding or the encoding option.',
  })),
  'binary-file': error(({ name, kind }: Named<{ kind: string }>) => ({
    message: `${name} is ${kind}, not text.`,
    fix: 'Give the JSON or YAML file itself.',
  })),
  'empty-file': error(({ name }: Named) => ({
    message: `${name} is empty.`,
    fix: 'Save or download it again, and check that it has content.',
  })),
  'html-page': error(({ name, title }: Named<{ title?: string }>) => ({
    message: `${name} is an HTML page${title ? ` ("${title}")` : ''}, not JSON or YAML. It may be a login, error or documentation page.`,
    fix: 'Use the address of the raw file, with the headers (--header) that its server needs to let you in.',
  })),
  'cut-off': error(({ name, inside }: Named<{ inside: string }>) => ({
    message: `${name} ends unexpectedly, inside ${inside}: it looks cut off (truncated).`,
    fix: 'Download or save it again in full, or close what is still open.',
  })),
  syntax: error(({ format, cause, fix }: { format: string; cause: string; fix?: string }) => ({
    message: `${format} syntax error: ${cause}.`,
    fix: fix ?? 'Correct the text at or just before this place.',
  })),
  'repeated-key': error(({ key, line }: { key: string; line: number }) => ({
    message: `The key "${key}" is repeated: it duplicates the one on line ${line}.`,
    fix: 'Remove or rename one of the two, or join their values.',
  })),
  'tab-indent': warning((_: Record<never, never>) => ({
    message: 'This list is indented with tabs, which YAML forbids. It was read as the value of the key above it.',
    fix: 'Indent with spaces.',
  })),
  'several-documents': error(({ name }: Named) => ({
    message: `${name} holds more than one YAML document.`,
    fix: 'Put each document in a file of its own.',
  })),
  'circular-data': error(({ what }: { what: string }) => ({
    message: `${what} is circular: it stands inside the value that it names.`,
    fix: 'Write the cycle as a $ref.',
  })),

  'too-large': error(({ name }: Named) => ({
    message: `${name} is too large: the size limit is ${limits.bytes / 2 ** 20} MB.`,
    fix: 'Check that it is the right file, or split it into several.',
  })),
  'too-large-for-heap': error(({ name }: Named) => ({
    message: `${name} is too large for the memory limit of this process.`,
    fix: 'Check that it is the right file, or raise the limit, as with NODE_OPTIONS=--max-old-space-size=4096.',
  })),
  'too-deep': error(({ name }: Named) => ({
    message: `${name} is nested too deeply: the limit is ${limits.depth} levels.`,
    fix: 'Give inner parts names of their own, and refer to them with $ref.',
  })),
  'too-many-aliases': error(({ name }: Named) => ({
    message: `The aliases or shared values of ${name} expand beyond the limit of ${limits.repeatedValues} values or ${limits.repeatedCharacters} characters.`,
    fix: 'Refer to shared parts with $ref, which copies nothing.',
  })),
  'too-many-downloads': error(({ name }: Named) => ({
    message: `${name} is beyond the limit of ${limits.downloads} downloads in a run.`,
    fix: 'Bundle the description into fewer documents.',
  })),

  'invalid-url': error(({ name }: Named) => ({
    message: `${name} is not a path or a valid http(s) URL.`,
    fix: 'Correct the address.',
  })),
  'download-failed': error(({ name, cause, fix }: Named<{ cause: string; fix: string }>) => ({
    message: `${name} could not be downloaded: ${cause}.`,
    fix,
  })),
  'origin-not-allowed': error(({ name, origin }: Named<{ origin: string }>) => ({
    message: `The reference to ${name} leads to the origin ${origin}, which is not on the allow-list.`,
    fix: `If you trust it, pass --allow ${origin}, or add "${origin}" to network.allow in the config.`,
  })),
  'remote-reads-local': error(({ name, from }: Named<{ from: string }>) => ({
    message: `The remote document ${from} may not read the local file ${name}.`,
    fix: 'Serve that file beside the document, or download both and generate from the copies.',
  })),
  'not-cached': error(({ name }: Named) => ({
    message: `${name} is not in the cache, and the run is offline.`,
    fix: 'Run once with the network and the cache switched on.',
  })),
  'cached-copy': warning(({ cause }: { cause: string }) => ({
    message: `${cause} Its cached copy was used.`,
    fix: 'Run again once the server gives the document, in case it has changed.',
  })),
  'cache-not-written': warning(({ name, cause }: Named<{ cause: string }>) => ({
    message: `${name} could not be cached: ${cause}.`,
    fix: 'Set --cache-dir or network.cache to a folder that can be written.',
  })),

  'unsafe-path': error(({ path, cause }: { path: string; cause: string }) => ({
    message: `The output path ${JSON.stringify(path)} ${cause}.`,
    fix: 'Give the file a plain path inside the output folder, or rename what it is named after.',
  })),
  'unportable-path': warning(({ path }: { path: string }) => ({
    message: `The output path ${JSON.stringify(path)} cannot exist on Windows.`,
    fix: 'Avoid the characters <>:"|?*, a final dot or space, and device names such as con, aux and nul.',
  })),
  'path-clash': error(({ path, other }: { path: string; other: string }) => ({
    message:
      path === other
        ? `Two output files have the path ${path}.`
        : `The output paths ${other} and ${path} clash, at least where letter case is ignored.`,
    fix: 'Rename one of the two, or give each output a job and folder of its own.',
  })),
  'foreign-file': error(({ path }: { path: string }) => ({
    message: `${path} already exists, and Tapweave has no record of writing it.`,
    fix: 'Move it, choose another output folder, or overwrite it with --force.',
  })),
  'other-job': error(({ path, job }: { path: string; job: string }) => ({
    message: `${path} was written by another job, "${job}".`,
    fix: 'Give each job its own folder. If that job is gone, take the file over with --force.',
  })),
  'blocked-path': error(({ path, cause }: { path: string; cause: string }) => ({
    message: `${path} ${cause}.`,
    fix: 'Move it away, or choose another output folder.',
  })),
  'edited-file': warning(({ path }: { path: string }) => ({
    message: `${path} is no longer generated, but was kept because it has been edited.`,
    fix: 'Delete it if you do not need it.',
  })),
  'damaged-manifest': warning(({ path }: { path: string }) => ({
    message: `The manifest ${path} is damaged, so stale files cannot be told from yours and are kept.`,
    fix: 'Delete any stale files yourself. Writing the output repairs the manifest.',
  })),
  'newer-manifest': error(({ path }: { path: string }) => ({
    message: `The manifest ${path} comes from a newer Tapweave.`,
    fix: 'Update Tapweave, or replace the manifest with --force.',
  })),
  'write-failed': error(({ path, cause }: { path: string; cause: string }) => ({
    message: `The output in ${path} cannot be written: ${cause}.`,
    fix: 'Check the path, its permissions and the free space, and run again.',
  })),
  drift: {
    ...error(({ path, state }: { path: string; state: string }) => ({
      message: `${path} ${state}.`,
      fix: 'Run again without --check to update it.',
    })),
    distinct: true,
  },
});
