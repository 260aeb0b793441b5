/** Every lens shows these, so they are always cached. */
export const BASE_FIELDS = ['summary', 'issuetype', 'status', 'priority', 'assignee'];
