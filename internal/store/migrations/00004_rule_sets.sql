CREATE TABLE rule_sets (
    id           TEXT PRIMARY KEY,
    -- The name of the latest version or, before there is one, of the draft.
    name         TEXT NOT NULL,
    name_key     TEXT NOT NULL UNIQUE,
    availability TEXT NOT NULL,
    -- The number of the latest version, or 0.
    latest       INTEGER NOT NULL,
    -- Counts the changes to the draft.
    revision     INTEGER NOT NULL,
    unpublished  BOOLEAN NOT NULL
);
CREATE UNIQUE INDEX rule_sets_default ON rule_sets (availability) WHERE availability = 'default';

-- Number 0 is the draft. The others never change.
CREATE TABLE rule_set_versions (
    rule_set_id TEXT NOT NULL REFERENCES rule_sets (id) ON DELETE CASCADE,
    number      INTEGER NOT NULL,
    -- The rule-set file, byte for byte as it is exported.
    file        TEXT NOT NULL,
    saved_by    TEXT NOT NULL,
    saved_at    {{.Time}} NOT NULL,
    PRIMARY KEY (rule_set_id, number)
);

CREATE TABLE classification_files (
    id         TEXT PRIMARY KEY,
    file_name  TEXT NOT NULL,
    size       BIGINT NOT NULL,
    sha256     TEXT NOT NULL,
    -- JSON: the name and size of each system in the file.
    systems    TEXT NOT NULL,
    created_at {{.Time}} NOT NULL
);

CREATE TABLE rule_set_attachments (
    rule_set_id TEXT NOT NULL,
    number      INTEGER NOT NULL,
    file_id     TEXT NOT NULL REFERENCES classification_files (id),
    PRIMARY KEY (rule_set_id, number, file_id),
    FOREIGN KEY (rule_set_id, number) REFERENCES rule_set_versions (rule_set_id, number) ON DELETE CASCADE
);

CREATE TABLE rule_set_assignments (
    company_id  TEXT PRIMARY KEY REFERENCES companies (id) ON DELETE CASCADE,
    rule_set_id TEXT NOT NULL REFERENCES rule_sets (id)
);

CREATE TABLE rule_set_previews (
    id          TEXT PRIMARY KEY,
    rule_set_id TEXT NOT NULL UNIQUE REFERENCES rule_sets (id) ON DELETE CASCADE,
    revision    INTEGER NOT NULL,
    created_at  {{.Time}} NOT NULL
);

-- One row for each catalog that was published when the preview began.
CREATE TABLE rule_set_preview_catalogs (
    id          {{.Serial}},
    preview_id  TEXT NOT NULL REFERENCES rule_set_previews (id) ON DELETE CASCADE,
    supplier    TEXT NOT NULL,
    catalog_id  TEXT NOT NULL,
    -- JSON: the submissions of the catalog and its updates.
    submissions TEXT NOT NULL,
    status      TEXT NOT NULL,
    progress    INTEGER NOT NULL,
    -- JSON: each rule that gave an error, with an example.
    reasons     TEXT
);
CREATE INDEX rule_set_preview_catalogs_preview ON rule_set_preview_catalogs (preview_id, status);
