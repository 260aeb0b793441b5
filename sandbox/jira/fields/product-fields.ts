import type { PRODUCT_FIELD_TYPES } from '../site-file';
import type { Field } from './field';

const DESK = 'com.atlassian.servicedesk';
const PLANS = 'com.atlassian.jpo:jpo-custom-field-baseline';

type Traits = Pick<Field, 'kind' | 'customType' | 'schema'>;

const opaque = (customType: string, type: string, items?: string): Traits => ({
  kind: 'opaque',
  customType,
  schema: items ? { type, items } : { type },
});

/** Field types of Atlassian's other products. An issue's entry holds the value exactly as Jira would send it. */
export const PRODUCT_FIELDS: Record<(typeof PRODUCT_FIELD_TYPES)[number], Traits> = {
  targetStart: { kind: 'date', customType: `${PLANS}-start` },
  targetEnd: { kind: 'date', customType: `${PLANS}-end` },
  sla: opaque(`${DESK}:sd-sla-field`, 'sd-servicelevelagreement'),
  requestType: opaque(`${DESK}:vp-origin`, 'sd-customerrequesttype'),
  approvals: opaque(`${DESK}.approvals-plugin:sd-approvals`, 'sd-approvals'),
  satisfaction: opaque(`${DESK}:sd-request-feedback`, 'sd-feedback'),
  assets: opaque('com.atlassian.jira.plugins.cmdb:cmdb-object-cftype', 'array', 'cmdb-object-field'),
  interval: opaque('jira.polaris:interval', 'string'),
  timeInStatus: opaque('com.atlassian.jira.ext.charting:timeinstatus', 'any'),
};
