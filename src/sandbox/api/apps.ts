import { createVerify, generateKeyPairSync } from 'node:crypto';
import { HOUR, isoTime } from '../../text/time.js';
import { type Api, type RestCall, RestReply } from '../http/api.js';
import type { Account, Permissions, Repo, Token } from '../world/model.js';
import { found, ApiError } from '../world/errors.js';
import type { ListKey, World } from '../world/world.js';

interface App {
  readonly account: Account;
  readonly publicKey: string;
  readonly repos: readonly Repo[];
  readonly permissions: Permissions;
}

const APPS: ListKey<App> = {};

/** Installs a new App on some repositories, and returns the inputs that let a step act as it. */
export function installApp(
  world: World,
  slug: string,
  permissions: Permissions,
  repos: readonly Repo[] = world.repos,
): { app_id: string; app_private_key: string } {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs1', format: 'pem' },
  });
  const account = world.account(`${slug}[bot]`);
  world.list(APPS).push({ account, publicKey, repos, permissions });
  return { app_id: String(account.id), app_private_key: privateKey };
}

/** An App's own JWT, which is good for nothing but minting installation tokens. */
export function tokenOfApp(world: World, jwt: string): Token | undefined {
  const [header = '', claims = '', signature = ''] = jwt.split('.');
  const app = world.list(APPS).find(({ publicKey }) => {
    return createVerify('RSA-SHA256').update(`${header}.${claims}`).verify(publicKey, signature, 'base64url');
  });
  const issuer = app && (JSON.parse(Buffer.from(claims, 'base64url').toString()) as { iss: unknown }).iss;
  if (!app || String(issuer) !== String(app.account.id)) return undefined;
  return { secret: jwt, account: app.account, repos: [], permissions: {}, expiresAt: Infinity };
}

function appOf({ world, token }: RestCall): App {
  const app = world.list(APPS).find(({ account }) => account === token.account && token.repos?.length === 0);
  if (!app) throw new ApiError(401, 'A JSON web token could not be decoded');
  return app;
}

export const apps: Api = {
  rest: {
    'GET /repos/{owner}/{repo}/installation'(call) {
      const app = appOf(call);
      found(
        app.repos.find(
          (repo) => repo === call.world.findRepo(call.params.owner ?? '', call.params.repo ?? ''),
        ),
      );
      return { id: app.account.id };
    },
    'POST /app/installations/{id}/access_tokens'(call) {
      const { account, repos, permissions } = appOf(call);
      const { secret, expiresAt } = call.world.addToken({
        account,
        repos,
        permissions,
        expiresAt: call.world.now + HOUR,
      });
      return new RestReply(201, { token: secret, expires_at: isoTime(expiresAt) });
    },
  },
};
