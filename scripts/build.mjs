// Usage: npm run build [-- extension|cli|gpu-process|webview ...] [--minify]
import { parseArgs } from 'node:util';
import { build } from './setup/bundle.mjs';
import { ensureDependencies } from './setup/dependencies.mjs';
import { main } from './setup/run.mjs';

await main(async () => {
  const { positionals: names, values } = parseArgs({
    allowPositionals: true,
    options: { minify: { type: 'boolean' } },
  });
  ensureDependencies();
  await build({ ...values, ...(names.length > 0 && { names }) });
});
