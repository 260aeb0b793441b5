import { expect, it } from 'vitest';
import { issueKeysIn } from '../../../src/core/issues/issue-keys';

it.each([
  ['app-1, App-2;APP-3\tapp-4\r\nAPP-5|APP-6/APP-7 APP-8', [1, 2, 3, 4, 5, 6, 7, 8]],
  ['APP-1，APP-2、"APP-3" (APP-4). APP–5', [1, 2, 3, 4, 5]],
  ['https://team-42.example.com/browse/app-7?focusedId=x-9#y-1', [7]],
  ['https://team-42.example.com/jira/software/projects/APP/boards/1?selectedIssue=APP-8', [8]],
  [
    'https://a.example.com/browse/APP-1,APP-2 https://a.example.com/browse/APP-3https://a.example.com/browse/APP-4',
    [1, 2, 3, 4],
  ],
  ['[Sign in](https://a.example.com/browse/APP-1) and APP-2', [1, 2]],
  ['https://x.example.com/jira/servicedesk/projects/APP/queues/custom/1/APP-4', [4]],
  ['https://x.example.com/servicedesk/customer/portal/1/APP-4?created=true', [4]],
  ['https://x.example.com/jira/software/c/projects/APP/issues/APP-4?jql=parent%20%3D%20APP-9', [4]],
  ['https://x.example.com/browse/APP-4?jql=key%3DAPP-9', [4]],
  ['https://x.example.com/issues/?jql=key%20%3D%20APP-4', [4]],
  ['https://x.example.com/si/jira.issueviews:issue-html/APP-4/APP-4.html', [4]],
  ['https://mail.example.com/?url=https%3A%2F%2Fx.example.com%2Fbrowse%2FAPP-4&data=ab-1', [4]],
  ['team-42.example.com/browse/APP-4', [4]],
  ['ＡＰＰ－４、ａｐｐー５', [4, 5]],
  ['https://team-42.example.com/wiki/page-3 APP- 12 APP-0', []],
])('reads the keys in %j', (text, numbers) => {
  expect(issueKeysIn(text)).toEqual(numbers.map((n) => `APP-${n}`));
});
