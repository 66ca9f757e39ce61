-- The one key that signs certificates. It lives here so that all processes share it and a backup holds it.
CREATE TABLE signing_keys (
    id         INTEGER PRIMARY KEY CHECK (id = 1),
    seed       {{.Bytes}} NOT NULL,
    created_at {{.Time}} NOT NULL
);

-- JSON: the signature of the bytes in record.
ALTER TABLE certificates ADD COLUMN signature TEXT NOT NULL DEFAULT '{}';
ALTER TABLE certificates ADD COLUMN revocation_reason TEXT NOT NULL DEFAULT '';
-- When to warn of the expiry. NULL once that has been seen to.
ALTER TABLE certificates ADD COLUMN remind_at {{.Time}};
CREATE INDEX certificates_reminder ON certificates (remind_at) WHERE remind_at IS NOT NULL;

-- JSON: the submissions of the published catalog that a business document is compared with.
ALTER TABLE submissions ADD COLUMN matched_with TEXT;
-- The upload of the same catalog before this one, or empty. It may have been deleted since.
ALTER TABLE submissions ADD COLUMN earlier_id TEXT NOT NULL DEFAULT '';
CREATE INDEX submissions_catalog ON submissions (company_id, catalog_id, created_at);
