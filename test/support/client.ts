import { GitHub } from '../../src/github/client.js';
import { Clock } from '../../src/github/clock.js';

/** A client of the sandbox, whose pauses move the sandbox's clock. */
export const clientOf = (github, token = github.tokenFor('mirror[bot]')) =>
  new GitHub({
    apiUrl: `${github.world.url}/api/v3`,
    graphqlUrl: `${github.world.url}/api/graphql`,
    token: () => token,
    clock: new Clock(async (ms) => github.advance(ms)),
  });
