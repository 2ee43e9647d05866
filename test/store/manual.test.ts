import { expect, it } from 'vitest';
import { folderWith, opened, summarizeRun } from '../support/workflows.js';
import { documentedWorkflows } from '../support/shipped-workflows.js';

it("the manual's first steps create an object, and update it from then on", async () => {
  const { text } = documentedWorkflows().find(({ path }) => path.startsWith('docs/store.md'));
  const repo = await opened(folderWith({ '.github/workflows/size.yml': text }));
  const runs = [...(await repo.start('size.yml')), ...(await repo.start('size.yml'))];
  expect(runs.map(summarizeRun)).toEqual([
    expect.stringMatching(/^success;.*created\/store_written/),
    expect.stringMatching(/^success;.*updated\/store_written/),
  ]);
  expect(JSON.parse(repo.issue.body)).toEqual({ size: { app: 410 } });
});
