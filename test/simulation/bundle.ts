import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';

const near = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const fasterExecute: Plugin = {
  name: 'faster-execute',
  setup: (bundler) => bundler.onResolve({ filter: /^graphql$/ }, () => ({ path: near('engine/execute.ts') })),
};

/**
 * Bundles a program from the source as it is now, and returns its path. Under tsx, each `import()` of each run
 * would be a round trip to the loader's thread. The bundle lasts as long as this process.
 */
export async function bundle(entry: URL): Promise<string> {
  // Inside the project, so that the sandbox still finds GitHub's schema in node_modules.
  mkdirSync(near('../../.cache'), { recursive: true });
  const folder = mkdtempSync(near('../../.cache/simulation-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const outfile = join(folder, 'worker.mjs');
  await build({
    entryPoints: [fileURLToPath(entry)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    alias: { 'json-with-bigint': near('engine/plain-json.ts') },
    plugins: [fasterExecute],
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
    logLevel: 'error',
  });
  return outfile;
}
