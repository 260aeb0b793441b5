import { z } from 'zod';
import { issueId } from '../contract/call';

/** Events give an issue's or a project's id as a string or as a number. */
export const jiraId = z.union([z.string(), z.number().transform(String)]).pipe(issueId);
