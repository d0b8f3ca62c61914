import { generate } from '@tapweave/core';

/** Runs an input that takes every document and follows each top-level `ref`. `data` has all that it read, by name. */
export async function read(config) {
  const data = {};
  const apply = ({ hooks, readReference, report }) => {
    const visit = async (document) => {
      if (Object.hasOwn(data, document.name)) return;
      data[document.name] = document.data;
      for (const reference of [document.data.ref ?? []].flat()) {
        const found = await readReference(reference, document.name);
        if (found.problem) report({ ...found.problem, at: `${document.name}#/ref` });
        else await visit(found.document);
      }
    };
    hooks.parse.tapPromise('reader', async ({ take }) => {
      for (const document of take((one) => !one.data.foreign)) await visit(document);
    });
  };
  const result = await generate({ ...config, plugins: [{ name: 'reader', apply }, ...(config.plugins ?? [])] });
  const codes = result.diagnostics.map(({ code }) => code.replace('core/', ''));
  return { ...result, data, names: Object.keys(data), codes };
}
