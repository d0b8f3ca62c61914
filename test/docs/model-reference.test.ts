import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const documented = new Set(read('docs/model.md').match(/(?<=`)\w+(?=\??`)/g));

it.each(['model', 'node', 'types', 'declarations', 'operations', 'call-policy'])(
  'documents every node, kind and field of %s.ts',
  (file) => {
    const code = read(`packages/core/src/model/${file}.ts`).replace(
      /\/\*.*?\*\/|^import .*?;|^export function .*/gms,
      '',
    );
    const nodes = code.match(/(?<=^export (?:interface|type) )\w+/gm);
    const kindsAndFields = code.match(/(?<=')\w+(?=')|(?<!\[)\b\w+(?=\??:)/g);
    expect([...nodes, ...kindsAndFields].filter((name) => !documented.has(name))).toEqual([]);
  },
);
