import type { Api } from '../http/api.js';
import { accounts } from './accounts.js';
import { apps } from './apps.js';
import { discussions } from './discussions.js';
import { checks } from './checks.js';
import { deployments } from './deployments.js';
import { history } from './history.js';
import { pulls } from './pulls.js';
import { runs } from './runs.js';
import { subIssues } from './sub-issues.js';
import { gitData } from './git-data.js';
import { gitWrites } from './git-writes.js';
import { issueMutations } from './issue-mutations.js';
import { issueQueries } from './issue-queries.js';
import { issueRoutes } from './issue-routes.js';
import { meta } from './meta.js';
import { milestones } from './milestones.js';
import { nodes } from './nodes.js';
import { pullHeads } from './pull-heads.js';
import { releases } from './releases.js';
import { repositories } from './repositories.js';

export const APIS: readonly Api[] = [
  accounts,
  apps,
  discussions,
  checks,
  deployments,
  gitData,
  history,
  pulls,
  runs,
  subIssues,
  gitWrites,
  issueMutations,
  issueQueries,
  issueRoutes,
  meta,
  milestones,
  nodes,
  pullHeads,
  releases,
  repositories,
];
