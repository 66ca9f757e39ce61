CREATE TABLE companies (
    id            TEXT PRIMARY KEY,
    role          TEXT NOT NULL,
    status        TEXT NOT NULL,
    status_reason TEXT NOT NULL,
    status_at     {{.Time}} NOT NULL,
    name          TEXT NOT NULL,
    street        TEXT NOT NULL,
    postal_code   TEXT NOT NULL,
    city          TEXT NOT NULL,
    country       TEXT NOT NULL,
    vat_id        TEXT NOT NULL,
    gln           TEXT NOT NULL,
    duns          TEXT NOT NULL,
    contact_name  TEXT NOT NULL,
    contact_email TEXT NOT NULL,
    contact_phone TEXT NOT NULL,
    -- Lower-cased by the program, since SQLite folds only ASCII.
    search_text   TEXT NOT NULL,
    created_at    {{.Time}} NOT NULL
);
CREATE INDEX companies_status ON companies (status, status_at);

CREATE TABLE users (
    id            TEXT PRIMARY KEY,
    company_id    TEXT REFERENCES companies (id) ON DELETE CASCADE,
    role          TEXT NOT NULL,
    email         TEXT NOT NULL UNIQUE,
    name          TEXT NOT NULL,
    lang          TEXT NOT NULL,
    password_hash TEXT NOT NULL,
    search_text   TEXT NOT NULL,
    confirmed_at  {{.Time}},
    signed_in_at  {{.Time}},
    created_at    {{.Time}} NOT NULL
);
CREATE INDEX users_company ON users (company_id);

CREATE TABLE sessions (
    secret_hash TEXT PRIMARY KEY,
    user_id     TEXT NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    created_at  {{.Time}} NOT NULL,
    used_at     {{.Time}} NOT NULL
);
CREATE INDEX sessions_user ON sessions (user_id);

CREATE TABLE api_tokens (
    id          TEXT PRIMARY KEY,
    user_id     TEXT NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    name        TEXT NOT NULL,
    secret_hash TEXT NOT NULL UNIQUE,
    ending      TEXT NOT NULL,
    created_at  {{.Time}} NOT NULL,
    used_at     {{.Time}}
);
CREATE INDEX api_tokens_user ON api_tokens (user_id);

CREATE TABLE links (
    id           TEXT PRIMARY KEY,
    purpose      TEXT NOT NULL,
    email        TEXT NOT NULL,
    role         TEXT NOT NULL,
    user_id      TEXT REFERENCES users (id) ON DELETE CASCADE,
    company_id   TEXT REFERENCES companies (id) ON DELETE CASCADE,
    company_name TEXT NOT NULL,
    -- An invitation does not outlive the account of whoever sent it.
    inviter_id   TEXT REFERENCES users (id) ON DELETE CASCADE,
    created_at   {{.Time}} NOT NULL,
    expires_at   {{.Time}} NOT NULL
);
CREATE INDEX links_user ON links (user_id);
CREATE INDEX links_company ON links (company_id);

-- A link gets a new secret each time it is mailed or copied. Using one ends all.
CREATE TABLE link_secrets (
    secret_hash TEXT PRIMARY KEY,
    link_id     TEXT NOT NULL REFERENCES links (id) ON DELETE CASCADE
);
CREATE INDEX link_secrets_link ON link_secrets (link_id);

CREATE TABLE throttles (
    key_hash TEXT PRIMARY KEY,
    attempts INTEGER NOT NULL,
    ends_at  {{.Time}} NOT NULL
);

CREATE TABLE settings (
    id                INTEGER PRIMARY KEY,
    open_registration BOOLEAN NOT NULL,
    visitor_checks    BOOLEAN NOT NULL,
    -- What the portal was last started with, for links made on the command line.
    base_url          TEXT NOT NULL
);
INSERT INTO settings (id, open_registration, visitor_checks, base_url) VALUES (1, TRUE, TRUE, 'http://127.0.0.1:8080');

-- No foreign keys: an entry outlives the user and the company that it names.
CREATE TABLE audit_entries (
    id          {{.Serial}},
    created_at  {{.Time}} NOT NULL,
    actor_email TEXT NOT NULL,
    company_id  TEXT NOT NULL,
    event       TEXT NOT NULL,
    search_text TEXT NOT NULL
);
CREATE INDEX audit_entries_company ON audit_entries (company_id, id);
