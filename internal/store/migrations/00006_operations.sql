-- One row, with a random name that the file storage repeats.
CREATE TABLE installation (
    id   INTEGER PRIMARY KEY,
    name TEXT NOT NULL
);

-- A company without a row has the portal's default.
CREATE TABLE storage_quotas (
    company_id TEXT PRIMARY KEY REFERENCES companies (id) ON DELETE CASCADE,
    bytes      BIGINT NOT NULL
);

-- The company whose quota a trial counts against.
ALTER TABLE submissions ADD COLUMN trial_company_id TEXT REFERENCES companies (id) ON DELETE CASCADE;
CREATE INDEX submissions_trial_company ON submissions (trial_company_id);
CREATE INDEX submissions_status ON submissions (status, finished_at);
