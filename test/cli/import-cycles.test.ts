import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import config from '../../eslint.config.js';
import { folder } from '../support/cli.js';

const RULE = 'local/no-import-cycle';

/** What the project's ESLint config says of cycles in `test/a.ts`, given the other files of that folder. */
async function cyclesIn(files: Record<string, string>) {
  const cwd = folder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`test/${name}`, text])));
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: config });
  const [{ messages }] = await eslint.lintFiles('test/a.ts');
  return messages.filter(({ ruleId }) => ruleId === RULE).map(({ line, message }) => `${line}: ${message}`);
}

it.each([
  ['an import', (path) => `import { x } from '${path}';`],
  ['an import for its effects', (path) => `import '${path}';`],
  ['a type import', (path) => `import type { X } from '${path}';`],
  ['an inline type import', (path) => `export type Y = import('${path}').X;`],
  ['a re-export', (path) => `export * from '${path}';`],
  ['a dynamic import', (path) => `export const load = async () => (await import('${path}')).x;`],
])('ESLint refuses a cycle made of %s', async (_, importing) => {
  const files = {
    'a.ts': `\n${importing('./b.js')}`,
    'b.ts': importing('./c.js'),
    'c.ts': importing('./a.js'),
  };
  expect(await cyclesIn(files)).toEqual([
    '2: This import is part of a cycle: test/a.ts → test/b.ts → test/c.ts → test/a.ts.',
  ]);
});

it('blames no file that only reaches a cycle, shares an import, or is named in a comment or a string', async () => {
  const files = {
    'a.ts': "import './b.js';\nimport './c.js';\nimport './missing.js';",
    'b.ts': "import './c.js';\n// import './a.js';",
    'c.ts': `import './b.js';\nexport const text = "import './a.js'";`,
  };
  expect(await cyclesIn(files)).toEqual([]);
});

it.each(['src/approval/state.ts', 'src/cli/main.ts', 'test/support/cli.ts', 'bench/main.ts'])(
  'a cycle is an error in %s',
  async (path) => {
    const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: config });
    expect((await eslint.calculateConfigForFile(path)).rules[RULE]).toEqual([2]);
  },
);
