import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { scratch } from '../support/scratch.js';
import { startServer } from '../support/start.js';

export const folderOf = (name) => fileURLToPath(new URL(`${name}/`, import.meta.url));

// Debian's packages are installed for its own Python, which need not be the first on the path.
const python = (name) => startServer('/usr/bin/python3', ['-B', 'app.py'], { cwd: folderOf(name) });

const jars = [
  ...['aop', 'beans', 'context', 'core', 'expression', 'web', 'web.servlet'].map((name) => `spring3-${name}`),
  ...[
    'annotations-api',
    'api',
    'catalina',
    'coyote',
    'jaspic-api',
    'jni',
    'juli',
    'servlet-api',
    'util',
    'util-scan',
  ].map((name) => `tomcat9-${name}`),
  ...['jackson-annotations', 'jackson-core', 'jackson-databind', 'commons-logging'],
].map((name) => `/usr/share/java/${name}.jar`);

/** How each application starts. Each serves its description at `/openapi.json`. */
export const applications = {
  fastapi: () => python('fastapi'),
  django: () => python('django'),
  fastify: () => startServer(process.execPath, ['app.js'], { cwd: folderOf('fastify') }),
  nestjs() {
    // Nest reads the types that only the compiler's decorator metadata keeps.
    const compilerOptions = {
      target: 'es2022',
      module: 'esnext',
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    };
    const { outputText } = ts.transpileModule(readFileSync(join(folderOf('nestjs'), 'app.ts'), 'utf8'), {
      compilerOptions,
    });
    return startServer(process.execPath, ['app.mjs'], { cwd: scratch({ 'app.mjs': outputText }) });
  },
  spring: () =>
    startServer('java', ['-XX:TieredStopAtLevel=1', '-cp', jars.join(':'), 'App.java', scratch()], {
      cwd: folderOf('spring'),
    }),
};
