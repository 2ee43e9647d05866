import { Failure } from '../text/failure.js';
import { count, MAX_BODY } from '../text/markdown.js';
import { readJson } from './json.js';
import type { IssueHeader } from './layout.js';

export const tooLarge = (what: string): Failure =>
  new Failure(
    'limit_exceeded',
    `${what} would not fit in GitHub's ${count(MAX_BODY, 'character')}. Split the object.`,
  );

export const unreadable = ({ number, body }: IssueHeader): Failure =>
  new Failure(
    'invalid_object',
    `The body of #${number} ${readJson(body).problem ?? 'cannot be read'}. Mend it, or use the operation replace.`,
  );

export const untrusted = ({ number, author }: IssueHeader): Failure =>
  new Failure(
    'untrusted_object',
    `#${number} was opened by ${author?.login ?? 'a deleted account'}, who has no write access and is not in CODEOWNERS. Add the login to trusted_authors, or delete the object.`,
  );
