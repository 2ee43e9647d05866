import { type Document, isMap, isSeq, visit } from 'yaml';
import { isLocal, isNamedDocket } from '../workflows/workflow.js';
import { type InitContext, editYaml } from './context.js';
import { validAnswer } from './questions.js';

/** How the examples name the action. */
const EXAMPLE_USES = 'your-org/docket@v1';
const CHECKOUT = 'actions/checkout@v5';

/** Points each of Docket's steps at the user's own copy. */
export async function customizeUses({ questions, options, files, notes }: InitContext): Promise<void> {
  const uses = await questions.answer({
    text: 'Where do your workflows get Docket from?',
    flag: '--uses',
    given: options.uses,
    defaultAnswer: EXAMPLE_USES,
    read: (text) =>
      validAnswer(
        /^([\w-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.exec(text)?.[0],
        `must be owner/name@ref or ./folder, not "${text}".`,
      ),
  });
  if (isLocal(uses)) editYaml(files, /\/workflows\//, addCheckout);
  else if (!isNamedDocket(uses))
    notes.push(
      `"docket lint" and "docket sandbox" will pass over the steps that use ${uses}. They know Docket by a repository or folder named docket.`,
    );
  for (const [path, text] of files) files.set(path, text.replaceAll(EXAMPLE_USES, uses));
  if (uses === EXAMPLE_USES)
    notes.push(`Replace ${EXAMPLE_USES} in the workflows with the repository that holds Docket.`);
}

/** Adds a checkout to each job that uses Docket, because `uses: ./folder` is looked up in the workspace. */
function addCheckout(document: Document): void {
  visit(document, {
    Map(_, job) {
      const steps = job.get('steps');
      if (!isSeq(steps)) return;
      const used = steps.items.map((step) => (isMap(step) ? step.get('uses') : undefined));
      if (!used.includes(EXAMPLE_USES) || used.includes(CHECKOUT)) return;
      steps.items.unshift(document.createNode({ uses: CHECKOUT, with: { 'persist-credentials': false } }));
    },
  });
}
