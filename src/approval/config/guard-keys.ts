import * as z from 'zod';
import { duration, flag, list, section, word } from '../../text/config.js';
import { GUARDS } from '../guards/index.js';
import { people, repository, several, template } from './fields.js';
import * as fields from './guard-fields.js';

/** The keys that a workflow and a stage both take. */

const period = duration.refine((ms) => ms >= 1000, 'must be at least 1s.');

/** Only each guard's own file knows the types of its keys. */
const holdKeys: object = Object.fromEntries(
  GUARDS.flatMap((guard) => Object.entries(guard.keys?.(fields) ?? {})).map(([key, kind]) => [
    key,
    z.optional(kind),
  ]),
);

export const guardKeys = {
  requesters: people.optional(),
  branches: list(word, 1).optional(),
  exclude_authors: flag.optional(),
  confirm: template(200).optional(),
  override: people.optional(),
  ...holdKeys,
  expires_after: period.optional(),
  remind_after: period.optional(),
  escalate: section({ after: duration, to: people }).optional(),
  supersede: flag.optional(),
};

const dispatch = section({
  workflow: word.optional(),
  event: word.max(100).optional(),
  inputs: z.record(word, template(1000)).optional(),
  ref: template(200).optional(),
  repo: repository.optional(),
}).superRefine(({ workflow, event, inputs = {}, ref }, context) => {
  const most = event ? 10 : 25;
  if (!workflow === !event) context.addIssue('needs one of "workflow" and "event".');
  if (event && ref) context.addIssue('cannot have a "ref": an event always runs on the default branch.');
  if (Object.keys(inputs).length > most)
    context.addIssue(`has over ${most} inputs, the most that GitHub takes.`);
});

const promotion = section({
  repo: repository.optional(),
  branch: word.optional(),
  path: template(500),
  set: z.record(word, template(1000)).refine((set) => Object.keys(set).length > 0, 'must not be empty.'),
  pull_request: flag.optional(),
});

export const handOffKeys = {
  comment: template().optional(),
  dispatch: dispatch.optional(),
  promote: several(promotion).optional(),
};
