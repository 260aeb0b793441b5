export { resolve } from './resolvers/registry';
export { onJiraEvent } from './triggers/jira-events';
export { runJob } from './triggers/jobs';
export { everyFiveMinutes, everyHour, everyWeek, setUp } from './triggers/lifecycle';
export { onPolicyEvent } from './triggers/policy-events';
