import { pipeThrough } from './command.js';
import type { Formatter } from './project.js';

export const oxfmt: Formatter = {
  packageName: 'oxfmt',
  configNames: ['.oxfmtrc.*', 'oxfmt.config.*', '.prettierignore'],
  open({ installed, home }) {
    // Its JavaScript API reads no config.
    const pipe = pipeThrough({ installed, name: 'oxfmt', cwd: home, declines: /^Unsupported file type/m });
    return (path, text) => pipe([`--stdin-filepath=${path}`], text);
  },
};
