/** Realtime reports a failure in `errors` and does not throw. This throws it, with a code that can be logged. */
export function unlessFailed<Answer extends { errors?: { message?: string }[] }>(answer: Answer): Answer {
  const [failure] = answer.errors ?? [];
  if (!failure) return answer;
  const code = /\b[A-Z]+(?:_[A-Z]+)+\b/.exec(failure.message ?? '')?.[0] ?? 'REALTIME_FAILED';
  throw Object.assign(new Error('Realtime refused a call.'), { code });
}
