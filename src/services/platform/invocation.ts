import { AsyncLocalStorage } from 'node:async_hooks';
import type { Notice } from '../../contract/notices';
import { JiraError } from '../../jira/jira-error';

export { chargedTo } from '../../jira/charges';
export { metered } from '../../jira/rate-limiter';

/** Forge's types call the flag `isActive`, and its documentation `active`. */
export interface License {
  active?: boolean;
  isActive?: boolean;
}

const licenses = new AsyncLocalStorage<License | undefined>();

export const withLicense = <Out>(license: License | undefined, work: () => Out): Out =>
  licenses.run(license, work);

/** Free, development and staging installations have no licence object, and full use. */
export function isLicensed(): boolean {
  const license = licenses.getStore();
  return !license || license.active === true || license.isActive === true;
}

export const UNLICENSED =
  "This site's Lens subscription is not active, so lenses can be read and exported but not changed. A Jira admin can renew it under Manage apps.";

export const licenseNotices = (): Notice[] =>
  isLicensed() ? [] : [{ code: 'UNLICENSED', message: UNLICENSED }];

/** When Jira said that a call may be made again, or 0. */
export const retryTimeOf = (error: unknown): number =>
  error instanceof JiraError ? (error.retryAt ?? 0) : 0;
