import { type Document, isMap, isSeq, visit } from 'yaml';
import { isLocal, isNamedDocket } from '../workflows/workflow.js';
import { type Draft, edit } from './draft.js';
import { accepted } from './questions.js';

/** How the examples name the action. */
const ADDRESS = 'your-org/docket@v1';
const CHECKOUT = 'actions/checkout@v5';

/** Points each of Docket's steps at the user's own copy. */
export async function tailorAddress({ questions, options, files, notes }: Draft): Promise<void> {
  const uses = await questions.answer({
    text: 'Where do your workflows get Docket from?',
    flag: '--uses',
    given: options.uses,
    usual: ADDRESS,
    read: (text) =>
      accepted(
        /^([\w-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.exec(text)?.[0],
        `must be owner/name@ref or ./folder, not "${text}".`,
      ),
  });
  if (isLocal(uses)) edit(files, /\/workflows\//, addCheckout);
  else if (!isNamedDocket(uses))
    notes.push(
      `"docket lint" and "docket sandbox" will pass over the steps that use ${uses}. They know Docket by a repository or folder named docket.`,
    );
  for (const [path, text] of files) files.set(path, text.replaceAll(ADDRESS, uses));
  if (uses === ADDRESS)
    notes.push(`Replace ${ADDRESS} in the workflows with the repository that holds Docket.`);
}

/** A runner finds a folder's action only in the workspace. */
function addCheckout(document: Document): void {
  visit(document, {
    Map(_, job) {
      const steps = job.get('steps');
      if (!isSeq(steps)) return;
      const used = steps.items.map((step) => (isMap(step) ? step.get('uses') : undefined));
      if (!used.includes(ADDRESS) || used.includes(CHECKOUT)) return;
      steps.items.unshift(document.createNode({ uses: CHECKOUT, with: { 'persist-credentials': false } }));
    },
  });
}
