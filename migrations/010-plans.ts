import { createTable } from './table';

export const plans = [
  createTable(
    'lens_plans',
    `lens_id VARCHAR(36) NOT NULL,
     kind VARCHAR(16) NOT NULL,
     id VARCHAR(36) NOT NULL,
     body TEXT NOT NULL,
     changed_at BIGINT NOT NULL,
     PRIMARY KEY (lens_id, kind, id),
     KEY by_change (lens_id, kind, changed_at)`,
  ),
  createTable(
    'baseline_dates',
    `lens_id VARCHAR(36) NOT NULL,
     baseline_id VARCHAR(36) NOT NULL,
     issue_id BIGINT NOT NULL,
     start_day INT NOT NULL,
     end_day INT NOT NULL,
     PRIMARY KEY (lens_id, baseline_id, issue_id),
     KEY by_issue (issue_id)`,
  ),
];
