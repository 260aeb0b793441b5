export { metered } from '../jira/rate-limiter';
