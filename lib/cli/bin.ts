import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { main } from './main';

process.exitCode = await main(process.argv.slice(2), {
  out: (text) => process.stdout.write(text) || once(process.stdout, 'drain'),
  err: (text) => process.stderr.write(text),
  site: fileURLToPath(new URL('../out', import.meta.url)),
});
