export async function post<Answer>(route: string, body: object): Promise<Answer> {
  const response = await fetch(`/sandbox/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  const answer: unknown = await response.json();
  if (!response.ok)
    throw new Error(`There was an error invoking the function - ${(answer as { error: string }).error}`);
  return answer as Answer;
}
