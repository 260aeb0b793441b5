export { resolve } from './resolvers/registry';
export { onJiraEvent } from './triggers/jira-events';
export { runJob } from './triggers/jobs';
export { everyFiveMinutes, everyHour, setUp } from './triggers/lifecycle';
