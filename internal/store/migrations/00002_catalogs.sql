CREATE TABLE submissions (
    id         TEXT PRIMARY KEY,
    created_at {{.Time}} NOT NULL
);
