/**
 * Stands in for `undici` in the bundle, through `paths` in tsconfig.json. The @actions packages import it at
 * once, and it would be two thirds of the code that a step loads. No request uses it: see network.ts.
 */

export class ProxyAgent {
  constructor(readonly options: unknown) {}
}

export function fetch(): never {
  throw new Error('undici is not in the bundle. Give Octokit the fetch of network.ts.');
}
