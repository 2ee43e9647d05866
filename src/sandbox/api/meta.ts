import type { Api } from '../http/api.js';
import { OLDEST_SERVER } from '../http/oldest-server.js';
import { isFlipped } from '../world/unknowns.js';

export const meta: Api = {
  rest: {
    /** Only Enterprise Server has a version. */
    'GET /meta': ({ world }) => ({
      verifiable_password_authentication: false,
      ...(isFlipped(world, 'oldestServer') && { installed_version: OLDEST_SERVER }),
    }),
  },
};
