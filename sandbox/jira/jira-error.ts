/** A refusal in the shape of Jira's error collection: general messages, and one per field. */
export class JiraError extends Error {
  readonly body: { errorMessages: string[]; errors: Record<string, string> };

  constructor(
    readonly status: number,
    messages: string | string[],
    errors: Record<string, string> = {},
  ) {
    super([messages, Object.values(errors)].flat().join(' '));
    this.body = { errorMessages: [messages].flat(), errors };
  }
}

/** Jira may well take this. Refusing it keeps the app from leaning on an answer that was made up. */
export const unsupported = (what: string): JiraError =>
  new JiraError(400, `The Jira stand-in does not support ${what}.`);
