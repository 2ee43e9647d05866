import * as z from 'zod';
import { choice, duration, flag, integer, list, section, word } from '../text/config.js';
import { PLAIN_WORD } from './labels.js';
import { KINDS } from './values.js';

/** `.github/records.yml`. What depends on the issue forms is checked in `rules.ts`. */

const name = word.regex(PLAIN_WORD, 'must be a plain word: lower-case letters, digits, "-" and "_".');

const link = section({
  to: name.describe('The type of the record that the field names.'),
  by: word.optional().describe('The field of that record that it gives, or "title". "#12" always works.'),
});

const submissions = section({
  moderate: flag.optional().describe('Hold each submission until someone adds the label "approved".'),
  signed: flag.optional().describe('Ask for an HMAC under the submission_key input.'),
  limit: section({
    per: word.describe('The field whose values are counted.'),
    count: integer(1).optional().describe('How many each value may have. 1 if unset.'),
    every: duration.optional().describe('In any period of this length. 1d if unset.'),
  }).optional(),
});

const statuses = section({
  open: list(word, 1).optional().describe('The first is that of an open issue with no status label.'),
  closed: list(word, 1).optional().describe('The first is that of a closed issue with none of these.'),
});

const type = section({
  form: word.optional().describe("The issue form. Unset, those that apply the type's label."),
  folder: name.optional().describe('The name of its folder and snapshots. Unset, the type with an "s".'),
  statuses: z
    .union([z.array(word).min(2, 'needs an open status and a closed one.'), statuses])
    .optional()
    .describe('A list, whose last is the closed status, or lists under "open" and "closed".'),
  raw_body: flag.optional().describe("Also write the issue's text, as rawBody."),
  fields: z.record(word, choice(KINDS)).optional().describe('The type of each field that is not text.'),
  schema: z
    .union([word, z.record(z.string(), z.unknown())])
    .optional()
    .describe('A JSON Schema that the fields must meet, or its path.'),
  links: z
    .record(word, z.union([name, link]))
    .optional()
    .describe('For each field that names other records, their type.'),
  moderation: flag.optional().describe('Hold issues from people without write access. On if unset.'),
  private: list(word).optional().describe('Fields that reach no file, page, log or output.'),
  submissions: z.union([flag, submissions]).optional().describe('Take records by repository_dispatch.'),
  ranking: section({
    by: word.describe('The field to rank by, a number.'),
    per: word.optional().describe('Keep only the best record for each value of this field.'),
    top: integer(1, 1000).optional().describe('How many places to keep. 100 if unset.'),
    order: choice(['desc', 'asc']).optional().describe('"asc" if the lowest wins.'),
  }).optional(),
});

/** `./docs/`, `/docs` and `docs` are one folder. The root is the empty string. */
const folder = word.transform((text, context) => {
  const steps = text.split(/[/\\]/).filter((step) => step !== '' && step !== '.');
  if (steps.some((step) => /^\.(\.|git|github)$/i.test(step) || /\p{Cc}/u.test(step)))
    context.addIssue('must be a folder inside the repository, and not in .git or .github.');
  return steps.join('/');
});

export const recordsSchema = section({
  version: integer(1, 1),
  repo: word
    .regex(/^[\w-]+\/(?!\.\.?$)[\w.-]+$/, 'must be a repository, as owner/name.')
    .optional()
    .describe('Where the files go. This repository if unset.'),
  branch: word
    .regex(
      /^(?!refs\/|[./-]|.*(\.\.|\/[./]|@\{|[./]$|\.lock$))[^\s~^:?*[\\]+$/,
      'must be the name of a branch.',
    )
    .optional()
    .describe('The default branch if unset. A missing branch is created, with no history.'),
  path: folder.optional().describe('The folder that holds the files. "data" if unset.'),
  site: z
    .union([flag, section({ title: word.max(80).optional() })])
    .optional()
    .describe('Also write a dashboard, as index.html in that folder.'),
  moderation: flag.optional().describe('The default for every type. On if unset.'),
  types: z.record(name, type.nullable()).optional(),
});

export type RecordsConfig = z.output<typeof recordsSchema>;
export type TypeConfig = z.output<typeof type>;
