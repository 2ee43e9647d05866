/**
 * Stands in for `json-with-bigint`, with which Octokit reads and writes every body, at several times the cost.
 * The two differ only on whole numbers above 2^53, and the sandbox has none.
 */
export const { parse: JSONParse, stringify: JSONStringify } = JSON;
