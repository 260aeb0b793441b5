import { createTable } from './table';

export const views = [
  // `account_id` is '' for a saved view, and otherwise marks that person's own copy of it.
  createTable(
    'lens_views',
    `lens_id VARCHAR(36) NOT NULL,
     account_id VARCHAR(128) NOT NULL,
     id VARCHAR(36) NOT NULL,
     name VARCHAR(255) NOT NULL,
     config MEDIUMTEXT NOT NULL,
     version BIGINT NOT NULL,
     default_at BIGINT NOT NULL,
     PRIMARY KEY (lens_id, account_id, id)`,
  ),
];
