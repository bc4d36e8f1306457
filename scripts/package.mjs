// Usage: npm run package [-- all | universal | linux-x64 ...]
import { TARGETS } from './setup/dawn.mjs';
import { ensureDependencies } from './setup/dependencies.mjs';
import { main } from './setup/run.mjs';
import { packageExtension, UNIVERSAL } from './setup/vsix.mjs';

await main(async () => {
  const named = process.argv.slice(2).flatMap((word) => (word === 'all' ? [UNIVERSAL, ...TARGETS] : word));
  ensureDependencies();
  await packageExtension(named.length > 0 ? named : undefined);
});
