import { type DocumentNode, type GraphQLSchema, TypeInfo, visit, visitWithTypeInfo } from 'graphql';
import { isFlipped } from '../world/unknowns.js';
import type { ListKey, World } from '../world/world.js';

export const OLDEST_SERVER = '3.20.0';

/** Fields of github.com that the published schema of that release lacks, on the types that Docket reads most. */
const LACKED = [
  'ClosedEvent.intent',
  'Issue.issueFieldValues',
  'Issue.pendingSuggestions',
  'Issue.pinnedIssueComment',
  'Issue.relatesTo',
  'Issue.status',
  'Issue.trackedInIssues',
  'Issue.trackedIssues',
  'Issue.trackedIssuesCount',
  'Issue.viewerCanAssign',
  'Issue.viewerCanSetMilestone',
  'Issue.viewerCanSetStatus',
  'Issue.viewerCanType',
  'Issue.viewerCanUpdateMetadata',
  'IssueComment.isPinned',
  'IssueComment.pinnedAt',
  'IssueComment.pinnedBy',
  'IssueComment.viewerCanPin',
  'IssueComment.viewerCanUnpin',
];

const REMOVED: ListKey<string> = {};

/** Makes the oldest server lack one more field, such as `IssueComment.fullDatabaseId`. */
export function removeField(world: World, field: string): void {
  world.list(REMOVED).push(field);
}

/** The errors with which a server refuses a whole document, before running any of it, for the fields that it lacks. */
export function undefinedFields(world: World, schema: GraphQLSchema, document: DocumentNode): object[] {
  if (!isFlipped(world, 'oldestServer')) return [];
  const lacked = [...LACKED, ...world.list(REMOVED)];
  const errors: object[] = [];
  const types = new TypeInfo(schema);
  const visitor = visitWithTypeInfo(types, {
    Field({ name: { value: fieldName } }) {
      const typeName = types.getParentType()?.name ?? '';
      if (!lacked.includes(`${typeName}.${fieldName}`)) return;
      errors.push({
        extensions: { code: 'undefinedField', typeName, fieldName },
        message: `Field '${fieldName}' doesn't exist on type '${typeName}'`,
      });
    },
  });
  visit(document, visitor);
  return errors;
}
