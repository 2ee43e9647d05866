import * as z from 'zod';
import { choice, readConfig, section, word } from '../text/config.js';
import type { TextFile } from '../text/file.js';
import { DEFAULT_LAYOUT, isInactiveLabel, labelProblem, type StoreLayout } from './layout.js';

const REACTIONS = {
  '+1': 'THUMBS_UP',
  '-1': 'THUMBS_DOWN',
  laugh: 'LAUGH',
  confused: 'CONFUSED',
  heart: 'HEART',
  hooray: 'HOORAY',
  rocket: 'ROCKET',
  eyes: 'EYES',
} as const;
type Name = keyof typeof REACTIONS;

const reaction = choice(Object.keys(REACTIONS) as [Name, ...Name[]]).optional();
const label = word.refine(
  (name) => !labelProblem(name),
  'cannot be a label. GitHub allows 50 characters and no comma.',
);
const ignored = z.unknown().optional().describe("For gh-store's own client. Docket passes over it.");

export const storeSchema = section({
  store: section({
    base_label: label
      .refine((name) => !isInactiveLabel(name), 'marks an object as deleted. Choose another label.')
      .optional(),
    uid_prefix: label.optional(),
    reactions: section({ processed: reaction, initial_state: reaction }).optional(),
    retries: ignored,
    rate_limit: ignored,
    log: ignored,
  }).optional(),
});

export function readStoreConfig(file: TextFile): StoreLayout {
  const { base_label, uid_prefix, reactions = {} } = readConfig(file, storeSchema).store ?? {};
  return {
    baseLabel: base_label ?? DEFAULT_LAYOUT.baseLabel,
    uidPrefix: uid_prefix ?? DEFAULT_LAYOUT.uidPrefix,
    processed: reactions.processed ? REACTIONS[reactions.processed] : DEFAULT_LAYOUT.processed,
    initialState: reactions.initial_state ? REACTIONS[reactions.initial_state] : DEFAULT_LAYOUT.initialState,
  };
}
