import type { Json } from './definition';

const errorCodes = [
  'VALIDATION',
  'CONFLICT',
  'NOT_FOUND',
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'LIMIT',
  'UNAVAILABLE',
  'INTERNAL',
] as const;

export type ErrorCode = (typeof errorCodes)[number];

export interface FieldError {
  /** Field names and list positions joined by dots, such as `sections.0.heading`. Empty for the whole form. */
  path: string;
  code: string;
  message: string;
  data?: Record<string, Json> | null;
  /** A warning does not keep a form from being sent. */
  warning?: boolean;
  /** The server-side check that gave it. */
  check?: string | null;
  /** The content locale, when it is about a localised value. */
  locale?: string | null;
}

const codeByStatus: Record<number, ErrorCode> = {
  400: 'VALIDATION',
  401: 'UNAUTHENTICATED',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  409: 'CONFLICT',
  413: 'LIMIT',
  429: 'LIMIT',
  502: 'UNAVAILABLE',
  503: 'UNAVAILABLE',
  504: 'UNAVAILABLE',
};

/** A refused or failed request. Its message is fit to show to a person. */
export class PlatformError extends Error {
  override readonly name = 'PlatformError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly fields: readonly FieldError[] = [],
  ) {
    super(message);
  }

  /** Builds the error from what an answer said. The HTTP status stands in for whatever it left out. */
  static fromAnswer(status: number, answer: { code?: string; message?: string; fields?: FieldError[] } = {}) {
    const code = errorCodes.find((known) => known === answer.code) ?? codeByStatus[status] ?? 'INTERNAL';
    const message = answer.message ?? `The server gave an unexpected answer (HTTP ${status}).`;
    return new PlatformError(code, message, answer.fields ?? []);
  }

  static unreachable() {
    return new PlatformError('UNAVAILABLE', 'The server cannot be reached. Check your connection and try again.');
  }
}
