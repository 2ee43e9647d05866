/**
 * Jira Cloud has two addresses. People use the site. A token with scopes, the only kind that a service account has,
 * works only at the gateway.
 */

/** Whether it is a web address that is safe to put in a Markdown link. */
export const isAddress = (text: string): boolean =>
  /^https?:\/\/[^\s@()<>|?#]+$/.test(text) && URL.canParse(text);

export const isGateway = (url: string): boolean => /\/ex\/jira\/[^/]+$/.test(url);

export const isAtlassianSite = (url: string): boolean =>
  /\.(atlassian\.net|jira\.com)$/.test(new URL(url).hostname);

/** The token goes to another host only from a site of Atlassian's own. Any other host, such as a proxy, is asked itself. */
export const gatewayOf = (site: string, cloudId: string): string =>
  `${isAtlassianSite(site) ? 'https://api.atlassian.com' : new URL(site).origin}/ex/jira/${encodeURIComponent(cloudId)}`;
