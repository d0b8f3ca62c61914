import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../test/support/scratch.js';
import { convertModules } from './convert.js';

function sources(extension = '.js') {
  return Object.entries({
    'index.ts': `// Generated.\nexport * from './lib/sum${extension}';\n`,
    'lib/sum.ts': 'export async function sum(a?: { n: number }): Promise<number> {\n  return (a?.n ?? 1) ** 2;\n}\n',
    'extra.ts': `import {\n  sum,\n} from './index${extension}';\nexport const alias: typeof sum = sum;\n`,
    'notes.md': 'text',
  }).map(([path, text]) => ({ path, text }));
}

function convert(files, options) {
  const problems = [];
  const converted = convertModules(files, { ...options, report: (problem) => problems.push(problem) });
  return { problems, files: converted, text: (path) => converted.find((file) => file.path === path).text };
}

test('TypeScript, and files that are only declarations, stay as they are', () => {
  const files = sources();
  expect(convert(files, {}).files).toBe(files);
  const declarations = [{ path: 'index.d.ts', text: 'export type A = 1;' }];
  expect(convert(declarations, { format: 'commonjs' }).files).toBe(declarations);
});

test('each module gets its declarations and keeps its notice', () => {
  const { files, text } = convert(sources(), { format: 'esm' });
  expect(files.map(({ path }) => path).sort()).toEqual(
    'extra.d.ts extra.js index.d.ts index.js lib/sum.d.ts lib/sum.js notes.md package.json'.split(' '),
  );
  expect([text('index.js'), text('index.d.ts')].map((code) => code.split('// Generated.\n').length)).toEqual([2, 2]);
  const bare = convert(sources(), { format: 'esm', declarations: false, packageJson: false });
  expect(bare.files.map(({ path }) => path).sort()).toEqual(['extra.js', 'index.js', 'lib/sum.js', 'notes.md']);
});

test.each(['', '.ts'])('imports that ended in "%s" load under Node', (extension) => {
  const folder = scratch(convert(sources(extension), { format: 'esm' }).files);
  const script = "import('./extra.js').then(async ({ alias }) => console.log(String(await alias({ n: 3 }))))";
  expect(execFileSync(process.execPath, ['-e', script], { cwd: folder, encoding: 'utf8' })).toBe('9\n');
});

test.each([false, true])('import finds what CommonJS passes on, with minify %s', (minify) => {
  const { files, text } = convert(sources(), { format: 'commonjs', target: 'es2015', minify });
  expect(text('index.js')).not.toContain('...');
  const script = "import { sum } from './index.js'; console.log(String(await sum({ n: 3 })))";
  const options = { cwd: scratch(files), encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe('9\n');
});

describe('a browser script', () => {
  const run = (options, page = {}) => {
    runInNewContext(convert(sources(), { format: 'browser', ...options }).text('index.js'), page);
    return page;
  };

  test('defines one global, with the exports of the files beside the index', async () => {
    const page = run({ globalName: 'myApi', target: 'es2015', minify: true });
    expect(Object.keys(page)).toEqual(['myApi']);
    expect(await page.myApi.alias({ n: 4 })).toBe(16);
  });

  test('nests a dotted name in what the page has', () => {
    const { app } = run({ globalName: 'app.api' }, { app: { other: 1 } });
    expect([app.other, typeof app.api.sum]).toEqual([1, 'function']);
  });

  test('has the same bytes on every run', () => {
    const [first, second] = [1, 2].map(() => convert(sources(), { format: 'browser' }).text('index.js'));
    expect(first).toBe(second);
    expect(first).toContain('// lib/sum.ts');
  });

  test('bundles a package, takes it from a global, or says that it is missing', () => {
    const files = [{ path: 'index.ts', text: "import one from 'one';\nexport const value: number = one;\n" }];
    const cwd = scratch({ 'node_modules/one/index.js': 'export default 1;' });
    const valueIn = (options, page) =>
      runInNewContext(`${convert(files, { format: 'browser', ...options }).text('index.js')}api.value`, page);
    expect(valueIn({ cwd }, {})).toBe(1);
    expect(valueIn({ cwd: `${cwd}/not/made` }, {})).toBe(1);
    expect(valueIn({ cwd, globals: { one: 'lib.one' } }, { self: { lib: { one: 2 } } })).toBe(2);
    expect(convert(files, { format: 'browser' }).problems).toMatchObject([{ code: 'module/missing-package' }]);
  });

  test.each(['my-api', 'a..b', 'class', ''])('refuses the global name "%s"', (globalName) => {
    const { problems } = convert(sources(), { format: 'browser', globalName });
    expect(problems).toMatchObject([{ code: 'module/invalid-global-name' }]);
  });
});

test.each(['esm', 'browser'])('code that does not compile to %s is an error that names its file', (format) => {
  const { problems } = convert([{ path: 'index.ts', text: '\nexport const = 1;' }], { format });
  expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('generated index.ts:2:14') }]);
});

test('an export without a type is a warning', () => {
  const { problems } = convert([{ path: 'index.ts', text: '// 中文\nexport const a = Date.now();' }], {
    format: 'esm',
  });
  expect(problems).toMatchObject([{ code: 'module/untyped-export', message: expect.stringContaining('index.ts:2') }]);
});
