import { SECOND } from '../text/time.js';
import {
  explain,
  explainField,
  type GitHubError,
  type GraphQLError,
  type Purpose,
  statusOf,
} from './errors.js';

export interface Reply<Data> {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly data: Data;
}

interface ErrorBody {
  readonly message?: string;
  readonly data?: object | null;
  readonly errors?: readonly (GraphQLError & { readonly field?: string; readonly code?: string })[];
}

/** The refusal of a request as a whole, if the reply is one. The errors of single fields are left to the caller. */
export function refusalOf(
  { status, headers, data }: Reply<unknown>,
  call: Purpose & { readonly idempotent: boolean },
  now: number,
): GitHubError | undefined {
  const body: ErrorBody = typeof data === 'string' ? { message: data.slice(0, 200) } : (data ?? {});
  const errors = Array.isArray(body.errors) ? (body.errors as NonNullable<ErrorBody['errors']>) : [];
  if (status === 0 || status >= 400) {
    const details = errors.map(({ message, field, code }) => message || `${field ?? ''} ${code ?? ''}`);
    return explain(status, [body.message || 'no reason', ...details].join(': '), call, liftsAt(headers, now));
  }
  // GraphQL reports with HTTP 200 a refusal of the whole request, a query that broke half way, and throttled mutations.
  const remedyOf = (error: GraphQLError): string => explainField(error, call).remedy;
  const allThrottled =
    errors.every((error) => error.path?.length === 1 && remedyOf(error) === 'wait') &&
    Object.values(body.data ?? {}).every((result) => result === null);
  const error = errors.find(
    (error) => !body.data || allThrottled || (call.idempotent && remedyOf(error) !== 'fail'),
  );
  return error && explain(statusOf(error), error.message, call, liftsAt(headers, now));
}

function liftsAt(headers: Reply<unknown>['headers'], now: number): number | undefined {
  const [after, reset] = [Number(headers['retry-after']), Number(headers['x-ratelimit-reset'])];
  if (after >= 0) return now + after * SECOND;
  return headers['x-ratelimit-remaining'] === '0' && reset > 0 ? (reset + 1) * SECOND : undefined;
}
