import fake from '@tapweave/output-fake';
import msw from '@tapweave/output-msw';
import zod from '@tapweave/output-zod';
import { importAll } from '../msw/mocked.js';
import { clientFiles } from '../wire/clients.js';

/** The files of a client that checks each reply against its zod schema, with its mocks and fakes. */
export const fakedFiles = (source, plugins = []) =>
  clientFiles('fetch', source, { plugins: [...plugins, zod({ validate: 'replies' }), msw(), fake()] });

export const loadFaked = (files) => importAll(files, ['fake', 'fake-api']);
