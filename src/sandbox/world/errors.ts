/** An error that GitHub would return. REST answers with the status, and GraphQL with the matching error type. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The sandbox does not model what GitHub does here. It fails the test, and is never an answer to rely on. */
export class Unsupported extends Error {}

export function found<Value>(value: Value | null | undefined, message = 'Not Found'): Value {
  if (value === null || value === undefined) throw new ApiError(404, message);
  return value;
}

export function valid(condition: unknown, message: string): asserts condition {
  if (!condition) throw new ApiError(422, message);
}
