// The least that any generator must do: read and parse its inputs.
const { readFileSync } = require('node:fs');

for (const path of process.argv.slice(2)) {
  const text = readFileSync(path, 'utf8');
  if (path.endsWith('.yaml')) require('js-yaml').load(text);
  else JSON.parse(text);
}
