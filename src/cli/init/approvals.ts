import { type Document, isMap, isScalar, visit } from 'yaml';
import { CODEOWNERS, readApprover } from '../../approval/config/fields.js';
import { isLogin, teamOf } from '../../approval/roster.js';
import { series } from '../../text/markdown.js';
import { parseFlag, parseList } from '../../text/scalars.js';
import { usageError } from '../terminal.js';
import { type InitContext, editYaml } from './context.js';
import { validAnswer } from './questions.js';

const PLACEHOLDERS = 'your-first-approver, your-second-approver';

export async function customizeApprovals({
  questions,
  options,
  project,
  files,
  notes,
}: InitContext): Promise<void> {
  const owner = project.remote()?.owner.toLowerCase();
  const approvers = await questions.answer({
    text: 'Who may approve? Give logins, team:slug or role:write, with commas.',
    flag: '--approvers',
    given: options.approvers?.join(),
    defaultAnswer: owner ?? PLACEHOLDERS,
    read: readApprovers,
  });
  const maxApprovals = approvers.every(isLogin) && !approvers.includes(CODEOWNERS) ? approvers.length : 1000;
  const minApprovals =
    maxApprovals === 1 && options.minApprovals === undefined
      ? 1
      : await questions.answer({
          text: 'How many of them must approve?',
          flag: '--min-approvals',
          given: options.minApprovals,
          defaultAnswer: '1',
          read: (text) =>
            validAnswer(
              /^[1-9]\d*$/.test(text) && Number(text) <= maxApprovals ? Number(text) : undefined,
              `must be a whole number from 1 to ${maxApprovals}, not "${text}".`,
            ),
        });
  // Someone who works alone is the requester too, and could not use the gate otherwise.
  const alone = approvers.join() === owner;
  const selfApproval = await questions.answer({
    text: 'May a requester approve their own request?',
    flag: '--self-approval',
    given: options.selfApproval?.toString(),
    defaultAnswer: alone ? 'yes' : 'no',
    read: (text) => validAnswer(parseFlag(text), 'must be yes or no.'),
  });

  editYaml(files, /^\.github\/approvals\.yml$/, (document) => {
    const policies = document.get('policies');
    const policy = isMap(policies) ? policies.items[0]?.value : undefined;
    if (!isMap(policy)) throw new Error('The example has no policy.');
    policy.set('approvers', document.createNode(approvers, { flow: true }));
    policy.set('min_approvals', minApprovals);
    if (!selfApproval) return;
    const key = Object.assign(document.createNode('defaults'), { spaceBefore: true });
    if (isMap(document.contents) && !document.has('defaults'))
      document.contents.items.splice(1, 0, document.createPair(key, {}));
    document.setIn(['defaults', 'allow_self_approval'], true);
  });
  if (approvers.some(teamOf)) {
    editYaml(files, /\/workflows\//, addApp);
    notes.push(
      'A workflow\'s token cannot read teams. Install a GitHub App with "Members: read", and set the variable DOCKET_APP_ID and the secret DOCKET_APP_KEY.',
    );
  }
  if (approvers.join(', ') === PLACEHOLDERS)
    notes.push(`Replace ${series(approvers)} in .github/approvals.yml with real logins.`);
  if (alone)
    notes.push(
      `The approver is ${owner}, the repository's owner${selfApproval ? ', who may approve their own requests' : ''}. If that is an organization, name people in .github/approvals.yml.`,
    );
  if (minApprovals === maxApprovals && !selfApproval)
    notes.push(
      "Every approver's vote is needed, and a requester's does not count, so someone else must make each request.",
    );
}

function readApprovers(text: string): string[] {
  const approvers = parseList(text).map((name) => {
    const approver = readApprover(name);
    if (typeof approver !== 'string') throw usageError(approver.fault);
    return approver;
  });
  return validAnswer(approvers.length > 0 ? [...new Set(approvers)] : undefined, 'must name someone.');
}

function addApp(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || key.value !== 'with' || !isMap(value) || !value.has('action')) return;
      value.set('app_id', '${{ vars.DOCKET_APP_ID }}');
      const secret = document.createNode('${{ secrets.DOCKET_APP_KEY }}');
      secret.comment = ' zizmor: ignore[secrets-outside-env] Not every plan has environments.';
      value.set('app_private_key', secret);
    },
  });
}
