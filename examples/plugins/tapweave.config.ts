import { defineConfig } from '@tapweave/core';
import outputFetch from '@tapweave/output-fetch';
import inputRoutes from './input-routes.js';
import outputMarkdown from './output-markdown.js';
import transformHeader from './transform-header.js';

export default defineConfig({
  input: 'notes.routes',
  output: 'generated',
  plugins: [inputRoutes(), transformHeader({ name: 'X-Request-Id' }), outputFetch(), outputMarkdown()],
});
