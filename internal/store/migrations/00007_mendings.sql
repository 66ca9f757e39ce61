-- The latest request to mend a submission. Its results are in the storage.
CREATE TABLE mendings (
    submission_id TEXT PRIMARY KEY REFERENCES submissions (id) ON DELETE CASCADE,
    run_id        TEXT NOT NULL,
    -- A JSON list of the kinds of repair to leave out.
    left_out      TEXT NOT NULL,
    state         TEXT NOT NULL,
    progress      INTEGER NOT NULL,
    -- These describe the mended file.
    size          BIGINT NOT NULL,
    sha256        TEXT NOT NULL,
    changes       BIGINT NOT NULL
);
