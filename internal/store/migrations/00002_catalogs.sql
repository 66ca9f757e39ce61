CREATE TABLE submissions (
    id              TEXT PRIMARY KEY,
    -- A trial belongs to no company, and is deleted when it expires.
    company_id      TEXT REFERENCES companies (id) ON DELETE CASCADE,
    user_id         TEXT REFERENCES users (id) ON DELETE SET NULL,
    file_name       TEXT NOT NULL,
    size            BIGINT NOT NULL,
    sha256          TEXT NOT NULL,
    rule_set_id     TEXT NOT NULL,
    by_visitor      BOOLEAN NOT NULL,
    status          TEXT NOT NULL,
    progress        INTEGER NOT NULL,
    -- The run whose files in the storage hold the result.
    run_id          TEXT NOT NULL,
    standard        TEXT NOT NULL,
    version         TEXT NOT NULL,
    kind            TEXT NOT NULL,
    guideline       TEXT NOT NULL,
    catalog_id      TEXT NOT NULL,
    catalog_version TEXT NOT NULL,
    products        BIGINT NOT NULL,
    count_error     BIGINT NOT NULL,
    count_warning   BIGINT NOT NULL,
    count_info      BIGINT NOT NULL,
    search_text     TEXT NOT NULL,
    created_at      {{.Time}} NOT NULL,
    finished_at     {{.Time}},
    expires_at      {{.Time}}
);
CREATE INDEX submissions_company ON submissions (company_id, created_at);
CREATE INDEX submissions_user ON submissions (user_id);
CREATE INDEX submissions_created ON submissions (created_at);
CREATE INDEX submissions_expiry ON submissions (expires_at);

-- One row for each rule that a submission broke. The findings themselves are in the storage.
CREATE TABLE submission_faults (
    submission_id TEXT NOT NULL REFERENCES submissions (id) ON DELETE CASCADE,
    rule          TEXT NOT NULL,
    -- 2 is info, 3 a warning and 4 an error.
    severity      INTEGER NOT NULL,
    findings      BIGINT NOT NULL,
    PRIMARY KEY (submission_id, rule)
);

CREATE TABLE certificates (
    id            TEXT PRIMARY KEY,
    submission_id TEXT NOT NULL UNIQUE REFERENCES submissions (id) ON DELETE CASCADE,
    company_id    TEXT NOT NULL REFERENCES companies (id) ON DELETE CASCADE,
    -- JSON, which never changes.
    record        TEXT NOT NULL,
    expires_at    {{.Time}} NOT NULL
);
CREATE INDEX certificates_company ON certificates (company_id, expires_at);
