ALTER TABLE certificates ADD COLUMN revoked_at {{.Time}};
ALTER TABLE certificates ADD COLUMN superseded_at {{.Time}};
CREATE INDEX certificates_revoked ON certificates (submission_id) WHERE revoked_at IS NOT NULL;

-- The revision that the check compared with: 0 if none was published, NULL if it never asked.
ALTER TABLE submissions ADD COLUMN judged_against BIGINT;

-- One row for each CATALOG_ID that a supplier has published.
CREATE TABLE publications (
    id            TEXT PRIMARY KEY,
    company_id    TEXT NOT NULL REFERENCES companies (id) ON DELETE CASCADE,
    catalog_id    TEXT NOT NULL,
    to_all_buyers BOOLEAN NOT NULL,
    withdrawn_at  {{.Time}},
    -- The latest revision, and the one that buyers see, or 0. They differ while it is indexed.
    head_id       BIGINT NOT NULL,
    live_id       BIGINT NOT NULL,
    -- The rest describes the live revision.
    shelf         BIGINT NOT NULL,
    summary       TEXT NOT NULL,
    rule_set      TEXT NOT NULL,
    search_text   TEXT NOT NULL,
    valid_until   {{.Time}} NOT NULL,
    published_at  {{.Time}} NOT NULL,
    UNIQUE (company_id, catalog_id)
);

CREATE TABLE publication_buyers (
    publication_id TEXT NOT NULL REFERENCES publications (id) ON DELETE CASCADE,
    buyer_id       TEXT NOT NULL REFERENCES companies (id) ON DELETE CASCADE,
    PRIMARY KEY (publication_id, buyer_id)
);
CREATE INDEX publication_buyers_buyer ON publication_buyers (buyer_id);

-- The languages, countries and classification systems that the list is filtered by.
CREATE TABLE publication_facets (
    publication_id TEXT NOT NULL REFERENCES publications (id) ON DELETE CASCADE,
    facet          TEXT NOT NULL,
    value          TEXT NOT NULL,
    PRIMARY KEY (publication_id, facet, value)
);

-- One row for each published file.
CREATE TABLE revisions (
    id             {{.Serial}},
    publication_id TEXT NOT NULL REFERENCES publications (id) ON DELETE CASCADE,
    submission_id  TEXT NOT NULL UNIQUE REFERENCES submissions (id) ON DELETE CASCADE,
    -- The revision that began this version of the catalog.
    shelf          BIGINT NOT NULL,
    effect         TEXT NOT NULL,
    version        TEXT NOT NULL,
    -- How the version stands after this file: its languages, the prev_version
    -- that is due, and when the first of its certificates expires.
    languages      TEXT NOT NULL,
    next_update    INTEGER NOT NULL,
    valid_until    {{.Time}} NOT NULL,
    stage          TEXT NOT NULL,
    -- The run of the indexing job that may write.
    run_id         TEXT NOT NULL,
    -- JSON: who gets the catalog once this is live, and who had it before.
    audience       TEXT,
    prior_audience TEXT,
    -- JSON: what indexing found.
    outcome        TEXT,
    published_at   {{.Time}} NOT NULL
);
CREATE INDEX revisions_publication ON revisions (publication_id, id);
CREATE INDEX revisions_shelf ON revisions (shelf, id);

-- A shelf holds the content of one version. A row belongs to the revisions from
-- valid_from up to, but not including, valid_to.
CREATE TABLE shelf_products (
    -- The shelf is in the upper 32 bits, so a full-text hit tells its shelf without a join.
    id           {{if .Postgres}}BIGINT{{else}}INTEGER{{end}} PRIMARY KEY,
    shelf        BIGINT NOT NULL REFERENCES revisions (id) ON DELETE CASCADE,
    valid_from   BIGINT NOT NULL,
    valid_to     BIGINT NOT NULL,
    product_key  TEXT {{if .Postgres}}COLLATE "C"{{end}} NOT NULL,
    -- The lower-case number, if the product has variants.
    variant_base TEXT,
    words        TEXT NOT NULL,
    content      {{.Bytes}} NOT NULL
);
CREATE INDEX shelf_products_key ON shelf_products (shelf, product_key, valid_to, valid_from);
CREATE INDEX shelf_products_variants ON shelf_products (variant_base) WHERE variant_base IS NOT NULL;

-- The program splits and folds the words, so both databases find the same products.
{{if .Postgres}}
CREATE INDEX shelf_products_words ON shelf_products USING GIN (array_to_tsvector(string_to_array(words, ' ')));
{{else}}
CREATE VIRTUAL TABLE shelf_words USING fts4 (words, content="shelf_products", matchinfo=fts3);
CREATE TRIGGER shelf_words_insert AFTER INSERT ON shelf_products BEGIN
    INSERT INTO shelf_words (docid, words) VALUES (new.id, new.words);
END;
CREATE TRIGGER shelf_words_delete BEFORE DELETE ON shelf_products BEGIN
    DELETE FROM shelf_words WHERE docid = old.id;
END;
{{end}}

CREATE TABLE shelf_groups (
    id        {{.Serial}},
    shelf     BIGINT NOT NULL REFERENCES revisions (id) ON DELETE CASCADE,
    group_id  TEXT NOT NULL,
    -- Empty for the root.
    parent_id TEXT NOT NULL,
    position  BIGINT NOT NULL,
    names     TEXT NOT NULL,
    UNIQUE (shelf, group_id)
);
CREATE INDEX shelf_groups_parent ON shelf_groups (shelf, parent_id, position);

CREATE TABLE shelf_mappings (
    id          {{.Serial}},
    shelf       BIGINT NOT NULL REFERENCES revisions (id) ON DELETE CASCADE,
    valid_from  BIGINT NOT NULL,
    valid_to    BIGINT NOT NULL,
    group_id    TEXT NOT NULL,
    product_key TEXT {{if .Postgres}}COLLATE "C"{{end}} NOT NULL
);
-- Both hold every column, or SQLite would walk through the one that does.
CREATE INDEX shelf_mappings_group ON shelf_mappings (shelf, group_id, product_key, valid_to, valid_from);
CREATE INDEX shelf_mappings_product ON shelf_mappings (shelf, product_key, group_id, valid_to, valid_from);

-- The products that a revision added, removed or altered.
CREATE TABLE product_changes (
    id          {{.Serial}},
    revision_id BIGINT NOT NULL REFERENCES revisions (id) ON DELETE CASCADE,
    kind        TEXT NOT NULL,
    number      TEXT NOT NULL,
    supplier    TEXT NOT NULL,
    name        TEXT NOT NULL,
    -- JSON, if its price went up or down.
    price       TEXT
);
CREATE INDEX product_changes_revision ON product_changes (revision_id, kind, id);
