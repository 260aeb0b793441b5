export const runPayer = ['ALTER TABLE lens_runs ADD COLUMN payer VARCHAR(128)'];
