import { createTable } from './table';

export const storageUse = [
  // What each person is charged for in each lens. `measured_at` is 0 while a charge is only an estimate.
  createTable(
    'storage_use',
    `lens_id VARCHAR(36) NOT NULL,
     account_id VARCHAR(128) NOT NULL,
     row_count BIGINT NOT NULL,
     query_count BIGINT NOT NULL,
     view_bytes BIGINT NOT NULL,
     total_bytes BIGINT NOT NULL,
     measured_seq INT NOT NULL,
     measured_at BIGINT NOT NULL,
     PRIMARY KEY (lens_id, account_id),
     KEY by_person (account_id)`,
  ),
  // Apart from `fields`, so that one person's columns are not read for everybody.
  'ALTER TABLE issues ADD COLUMN IF NOT EXISTS extras MEDIUMTEXT',
];
