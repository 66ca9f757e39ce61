openapi: 3.1.0
info:
  title: CatSeal API
  version: "1"
  description: |
    Send BMEcat catalogs and openTRANS or OEX documents, read their reports, publish and read certified catalogs, and verify certificates.

    Names are added to and never changed, so ignore those that you do not know. What belongs to another company answers 404.
    Errors are RFC 9457 problem documents. Texts follow the header Accept-Language, in English or German.
servers: [{url: /}]
security: [{token: []}]
tags: [{name: Submissions}, {name: Catalogs}, {name: Certificates}, {name: Portal}]

paths:
  /api/v1/submissions:
    post:
      operationId: submit
      tags: [Submissions]
      summary: Send a file to be checked
      description: A supplier's file that passes is certified. Anyone else's is a trial, which earns no certificate, is open to whoever has its id, and is deleted after 24 hours.
      parameters:
        - {name: rule_set, in: query, schema: {type: string}, description: "A rule set's id or name. Without it, the default or the assigned one applies."}
        - {name: filename, in: query, schema: {type: string}, description: The name to show. The format is recognised from the content.}
        - {name: catalog, in: query, schema: {type: string}, description: "The catalog_id of one of your published catalogs, to compare a business document's lines with."}
      requestBody:
        required: true
        description: XML, ZIP or gzip. Any body but a multipart form is taken as the file, whatever its Content-Type.
        content:
          application/octet-stream: {}
          multipart/form-data:
            schema:
              type: object
              description: The query's parameters may also be fields, if they come before the file.
              required: [file]
              properties:
                file: {type: string, contentMediaType: application/octet-stream}
      responses:
        "202":
          description: The file is stored and will be checked.
          headers:
            Location: {schema: {type: string}, description: Where to ask for the status.}
          content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}
        "401": &unauthenticated {$ref: "#/components/responses/Unauthenticated"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": &invalid {$ref: "#/components/responses/Invalid"}
        default: &problem {$ref: "#/components/responses/Problem"}
    get:
      operationId: listSubmissions
      tags: [Submissions]
      summary: List your company's submissions, the newest first
      description: An administrator gets those of all suppliers.
      parameters:
        - &search {$ref: "#/components/parameters/Search"}
        - {name: status, in: query, schema: {$ref: "#/components/schemas/SubmissionStatus"}}
        - &page {$ref: "#/components/parameters/Page"}
      responses:
        "200":
          description: One page.
          content: {application/json: {schema: {$ref: "#/components/schemas/SubmissionList"}}}
        "401": *unauthenticated
        "403": &forbidden {$ref: "#/components/responses/Forbidden"}
        "422": *invalid
        default: *problem

  /api/v1/submissions/{id}:
    get:
      operationId: getSubmission
      tags: [Submissions]
      summary: Get a submission's status
      parameters:
        - &id {$ref: "#/components/parameters/ID"}
        - {name: wait, in: query, schema: {type: integer, minimum: 0, maximum: 50, default: 0}, description: Seconds to wait for a pending check to end before answering.}
      responses:
        "200":
          description: The submission.
          content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}
        "401": *unauthenticated
        "404": &missing {$ref: "#/components/responses/NotFound"}
        "422": *invalid
        default: *problem

  /api/v1/submissions/{id}/report.json:
    get:
      <<: &report {tags: [Submissions], parameters: [*id]}
      operationId: getReportJSON
      summary: Get the report as JSON
      responses:
        <<: &noReport
          "401": *unauthenticated
          "404": *missing
          "409": {$ref: "#/components/responses/NoVerdict"}
          default: *problem
        "200":
          description: Exact counts, and the first 1,000 findings of each rule.
          content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}
  /api/v1/submissions/{id}/report.csv:
    get:
      <<: *report
      operationId: getReportCSV
      summary: Get the report as CSV
      responses:
        <<: *noReport
        "200": {description: "Every finding, in UTF-8 with a byte-order mark.", content: {text/csv: {}}}
  /api/v1/submissions/{id}/report.xlsx:
    get:
      <<: *report
      operationId: getReportXLSX
      summary: Get the report as an Excel workbook
      responses:
        <<: *noReport
        "200": {description: A summary and every finding., content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}}
  /api/v1/submissions/{id}/report.pdf:
    get:
      <<: *report
      operationId: getReportPDF
      summary: Get the report as PDF
      responses:
        <<: *noReport
        "200": {description: The verdict and the main faults., content: {application/pdf: {}}}
  /api/v1/submissions/{id}/report.html:
    get:
      <<: *report
      operationId: getReportHTML
      summary: Get the report as one HTML file
      responses:
        <<: *noReport
        "200": {description: "The first 1,000 findings of each rule.", content: {text/html: {}}}

  /api/v1/submissions/{id}/publish:
    post:
      operationId: publish
      tags: [Catalogs]
      summary: Release a certified catalog or update to buyers
      description: Without a body, the catalog goes to all buyers, unless you have restricted it to chosen ones before. Repeating the request does no harm.
      parameters: [*id]
      requestBody:
        required: false
        content: {application/json: {schema: {$ref: "#/components/schemas/Audience"}}}
      responses:
        "200":
          description: Buyers see it.
          headers: &catalogLocation
            Location: {schema: {type: string}, description: The catalog.}
          content: &catalog {application/json: {schema: {$ref: "#/components/schemas/Catalog"}}}
        "202":
          description: It is published, but after ten seconds its products are still being indexed. Buyers see it once the file's stage is `applied`.
          headers: *catalogLocation
          content: *catalog
        "401": *unauthenticated
        "403": *forbidden
        "404": *missing
        "409": {$ref: "#/components/responses/NotPublishable"}
        "422": *invalid
        default: *problem
  /api/v1/buyers:
    get:
      operationId: listBuyers
      tags: [Catalogs]
      summary: List the buyers that you can publish to
      description: The list is empty for anyone but an approved supplier.
      responses:
        "200":
          description: All of them.
          content: {application/json: {schema: {$ref: "#/components/schemas/CompanyList"}}}
        "401": *unauthenticated
        default: *problem

  /api/v1/catalogs:
    get:
      operationId: listCatalogs
      tags: [Catalogs]
      summary: List the published catalogs that you may see
      description: A buyer gets those that are listed and meant for it, a supplier its own, and an administrator all.
      parameters:
        - *search
        - {name: supplier, in: query, schema: {type: string}, description: A supplier's id.}
        - {name: rule_set, in: query, schema: {type: string}, description: A rule set's name.}
        - {name: language, in: query, schema: {type: string, examples: [deu]}}
        - {name: country, in: query, schema: {type: string, examples: [DE]}}
        - {name: classification, in: query, schema: {type: string}, description: A system as `classifications` names it.}
        - {name: valid_on, in: query, schema: {type: string, format: date}, description: The certificate must still hold when this day begins.}
        - *page
      responses:
        "200":
          description: One page.
          content: {application/json: {schema: {$ref: "#/components/schemas/CatalogList"}}}
        "401": *unauthenticated
        "403": *forbidden
        "422": *invalid
        default: *problem
  /api/v1/catalogs/{id}:
    get:
      operationId: getCatalog
      tags: [Catalogs]
      summary: Get a catalog with its files and their certificates
      parameters: [*id]
      responses:
        "200": {description: The catalog., content: *catalog}
        "401": *unauthenticated
        "403": *forbidden
        "404": *missing
        default: *problem
  /api/v1/catalogs/{id}/products:
    get:
      operationId: listProducts
      tags: [Catalogs]
      summary: List or search a catalog's products, with all updates applied
      parameters:
        - *id
        - {name: q, in: query, schema: {type: string}, description: "Words, a product or variant number, or a GTIN. A search finds at most 5,000, the best first."}
        - {name: group, in: query, schema: {type: string}, description: A GROUP_ID. It counts only without `q`.}
        - *page
      responses:
        "200":
          description: One page.
          content: {application/json: {schema: {$ref: "#/components/schemas/ProductList"}}}
        "401": *unauthenticated
        "403": *forbidden
        "404": *missing
        "422": *invalid
        default: *problem

  /api/v1/rule-sets:
    get:
      operationId: listRuleSets
      tags: [Submissions]
      summary: List the rule sets that you may ask for
      responses:
        "200":
          description: All of them.
          content: {application/json: {schema: {$ref: "#/components/schemas/RuleSetList"}}}
        "401": *unauthenticated
        default: *problem

  /api/v1/certificates/{id}:
    get:
      operationId: getCertificate
      tags: [Certificates]
      summary: Get a signed record and its status
      description: The answer can be saved and given to `portal verify`. The portal's key is at /certificates/key.pem.
      security: []
      parameters: [*id]
      responses:
        "200":
          description: The certificate.
          content: {application/json: {schema: {$ref: "#/components/schemas/Certificate"}}}
        "404": *missing
        default: *problem

  /api/v1/openapi.json:
    get:
      operationId: getOpenAPI
      tags: [Portal]
      summary: Get this document
      security: []
      responses:
        "200": {description: The document., content: {application/json: {}}}
  /healthz:
    get:
      operationId: getHealth
      tags: [Portal]
      summary: Ask whether the process runs
      security: []
      responses:
        "200": {description: It does., content: {text/plain: {}}}
  /readyz:
    get:
      operationId: getReadiness
      tags: [Portal]
      summary: Ask whether the database and the storage answer
      security: []
      responses:
        "200": {description: They do., content: {text/plain: {}}}
        "503": {description: One of them does not.}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "A token from the page API tokens, or from `portal admin create-token`."}

  parameters:
    ID: {name: id, in: path, required: true, schema: {type: string}}
    Page: {name: page, in: query, schema: {type: integer, minimum: 1, maximum: 10000000, default: 1}, description: A page beyond the last is empty.}
    Search: {name: q, in: query, schema: {type: string}, description: Words that must all occur.}

  responses:
    Problem:
      description: Another refusal, or a fault of the portal. With 429, Retry-After says how long to wait.
      content: &problemContent {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Unauthenticated: {description: "The token is missing, unknown or revoked.", content: *problemContent}
    Forbidden: {description: "Your role, or your company's status, does not allow this.", content: *problemContent}
    NotFound: {description: "It does not exist, or is not yours to see.", content: *problemContent}
    NoVerdict: {description: "The check is still pending, or broke down.", content: *problemContent}
    NotPublishable: {description: "It has no valid certificate, is no catalog, or no longer fits what is published.", content: *problemContent}
    TooLarge: {description: The file is beyond a limit that the detail names., content: *problemContent}
    Invalid: {description: "A parameter or the body is wrong: see `fields`.", content: *problemContent}

  schemas:
    Problem:
      type: object
      required: [type, title, status, detail, code, request_id]
      properties:
        type: &text {type: string}
        title: *text
        status: &count {type: integer, minimum: 0}
        detail: *text
        code: {type: string, enum: [internal, invalid, unauthenticated, forbidden, not-found, conflict, too-large, rate-limited, unavailable]}
        fields: {type: object, additionalProperties: *text, description: What is wrong with each parameter.}
        request_id: {type: string, description: Names the request in the portal's log.}

    SubmissionStatus:
      type: string
      enum: [queued, running, passed, failed, error]
      description: "`error` means that the check broke down, and says nothing about the file."
    Submission:
      type: object
      description: "`format`, `products` and `counts` are there once the status is `passed` or `failed`."
      required: [id, status, progress, url, file_name, size, sha256, created_at]
      properties:
        id: *text
        status: {$ref: "#/components/schemas/SubmissionStatus"}
        progress: {type: integer, minimum: 0, maximum: 100}
        url: {type: string, format: uri, description: Its page in the portal.}
        file_name: *text
        size: &size {type: integer, format: int64, minimum: 0, description: In bytes.}
        sha256: &sha256 {type: string, pattern: "^[0-9a-f]{64}$"}
        format: &format {$ref: "#/components/schemas/Format"}
        catalog_id: *text
        catalog_version: *text
        products: &products {type: integer, minimum: 0, description: "A catalog's products, or a business document's lines."}
        counts: &counts {$ref: "#/components/schemas/Counts"}
        certificate: {type: string, description: "The certificate's id, once it is issued."}
        created_at: &time {type: string, format: date-time}
        finished_at: *time
        expires_at: {<<: *time, description: When a trial is deleted.}
    SubmissionList:
      type: object
      required: &listFields [items, page, per_page, total]
      properties:
        <<: &paging
          page: *count
          per_page: *count
          total: {type: integer, minimum: 0, description: The items on all pages.}
          next: {type: string, format: uri, description: The next page. It is left out on the last.}
        items: {type: array, items: {$ref: "#/components/schemas/Submission"}}
    RuleSetList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items:
            type: object
            required: [id, name, default]
            properties:
              id: *text
              name: *text
              default: {type: boolean, description: It applies if a submission names none.}

    Format:
      type: object
      description: The texts are empty if the format was not recognised.
      required: [standard, version, kind]
      properties:
        standard: {type: string, examples: [BMEcat, openTRANS, OEX]}
        version: {type: string, examples: ["1.2"]}
        kind: {type: string, examples: [T_NEW_CATALOG, INVOICE]}
        guideline: {type: string, examples: [ETIM 5.0]}
    Counts:
      type: object
      required: [error, warning, info]
      properties: {error: *count, warning: *count, info: *count}
    CatalogIdentity:
      type: object
      description: What a catalog says about itself.
      required: [id, version]
      properties:
        id: *text
        version: *text
        name: *text
        supplier: *text
        currency: *text
        languages: {type: array, items: *text, description: "ISO 639-2 codes, the default first."}
        territories: &texts {type: array, items: *text}
        classifications: *texts
        previous_version: {type: integer, description: An update's prev_version.}
    Completeness:
      type: object
      description: How many products have each kind of content.
      required: [gtin, image, long_text, classification, manufacturer]
      properties:
        gtin: *count
        image: *count
        long_text: *count
        classification: *count
        manufacturer: *count
        languages:
          type: array
          items: {type: object, required: [language, products], properties: {language: *text, products: *count}}

    Report:
      type: object
      description: The same as from `portal check --format json`.
      required: [verdict, file_name, size, sha256, engine, rule_set, as_of, format, products, notes, counts, rules, truncated, findings]
      properties:
        verdict: {type: string, enum: [passed, failed]}
        file_name: *text
        entry: {type: string, description: The document's name within a ZIP.}
        size: *size
        sha256: *sha256
        engine: *text
        rule_set: *text
        as_of: {type: string, format: date}
        format: *format
        catalog: &identity {$ref: "#/components/schemas/CatalogIdentity"}
        products: *products
        completeness: &completeness {$ref: "#/components/schemas/Completeness"}
        lines: {$ref: "#/components/schemas/Lines"}
        notes: *texts
        counts: *counts
        rules: {type: array, items: {$ref: "#/components/schemas/RuleOutcome"}}
        truncated: {type: boolean, description: There are more findings than listed.}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
    RuleOutcome:
      type: object
      required: [id, severity, status, count, title]
      properties:
        id: *text
        severity: {type: string, enum: [error, warning, info, "off"]}
        status: {type: string, enum: [passed, failed, not_applicable, not_run]}
        count: *count
        title: *text
        reason: {type: string, description: "Why it did not run, or not on everything."}
        help: {type: string, description: The operator's explanation of a policy.}
        truncated: &flag {type: boolean}
    Finding:
      type: object
      required: [rule, severity, line, column, path, product, value, message, suggestion]
      properties:
        rule: *text
        severity: {type: string, enum: [error, warning, info]}
        line: {type: integer, minimum: 0, description: 0 stands for the whole file.}
        column: *count
        path: *text
        product: *text
        value: *text
        message: *text
        suggestion: *text
    Lines:
      type: object
      description: A business document's lines. If not all fit, those that differ are preferred.
      required: [total, differing, rows]
      properties:
        catalog: *identity
        total: *count
        differing: *count
        rows:
          type: array
          items:
            type: object
            required: [number, line, product, unit, quantity, price]
            properties:
              number: *text
              line: {type: integer, description: Where it starts in the file.}
              product: &compared {$ref: "#/components/schemas/Compared"}
              unit: *compared
              quantity: *compared
              price: *compared
              per: {type: string, description: How many units the price is for.}
              currency: *text
    Compared:
      type: object
      description: What a line states, beside what the catalog expects.
      required: [stated]
      properties: {stated: *text, expected: *text, differs: *flag}

    Audience:
      type: object
      description: Give one of the two. Any other name is refused.
      properties:
        all_buyers: *flag
        buyers: {type: array, items: *text, minItems: 1, description: Ids from /api/v1/buyers.}
    Company:
      type: object
      required: [id, name]
      properties: {id: *text, name: *text}
    CompanyList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Company"}}
    Catalog:
      type: object
      required: [id, catalog_id, version, name, supplier, status, format, products, rule_set, published_at, valid_until]
      properties:
        id: {type: string, description: It stays the same through all versions.}
        catalog_id: {type: string, description: The file's CATALOG_ID.}
        version: *text
        name: *text
        supplier: {$ref: "#/components/schemas/Company"}
        status: {type: string, enum: [listed, preparing, withdrawn, expired, revoked, suspended], description: Buyers see it only while it is `listed`.}
        format: *format
        currency: *text
        languages: *texts
        territories: *texts
        classifications: *texts
        products: *count
        completeness: *completeness
        rule_set: *text
        published_at: *time
        valid_until: {<<: *time, description: When the first of this version's certificates expires.}
        files:
          type: array
          description: The last 50 published files, the newest first. Lists leave it out.
          items:
            type: object
            required: [file_name, version, effect, stage, certificate, published_at]
            properties:
              file_name: *text
              version: *text
              effect: {type: string, enum: [new-version, added-language, product-update, price-update]}
              stage: {type: string, enum: [pending, applied, overtaken]}
              certificate: *text
              published_at: *time
    CatalogList:
      type: object
      required: *listFields
      properties:
        <<: *paging
        items: {type: array, items: {$ref: "#/components/schemas/Catalog"}}

    Product:
      type: object
      description: Numbers are texts, as the file wrote them. The header's defaults are applied.
      required: [number, name, order]
      properties:
        number: *text
        name: {type: string, description: In the first language.}
        matched_variant: {type: string, description: "The order number that was searched for, if it is a variant's."}
        supplier: {type: string, description: Tells equal numbers apart in a catalog of several suppliers.}
        supplier_name: *text
        gtins: *texts
        alternative_number: *text
        manufacturer: *text
        manufacturer_number: *text
        delivery_time: {type: string, description: In working days.}
        classes: {type: array, items: {type: object, required: [system], properties: {system: *text, group: *text}}}
        order:
          type: object
          description: An absent quantity means 1, and an absent maximum no limit.
          properties: {unit: *text, content_unit: *text, content_quantity: *text, price_quantity: *text, minimum: *text, interval: *text, maximum: *text}
        prices: {type: array, items: {$ref: "#/components/schemas/Price"}}
        variants: {type: array, items: {$ref: "#/components/schemas/Dimension"}}
        references: {type: array, items: {type: object, required: [type, number], properties: {type: *text, number: *text, supplier: *text}}}
        texts: {type: array, items: {$ref: "#/components/schemas/Wording"}}
    Price:
      type: object
      required: [type]
      properties:
        type: {type: string, examples: [net_list]}
        amount: {type: string, description: It is absent for a price on request or by formula.}
        currency: *text
        tax: {type: string, examples: ["0.19"]}
        factor: {type: string, description: Multiply the amount by it.}
        lower_bound: {type: string, description: The quantity from which it applies.}
        territories: {type: string, examples: ["DE, AT"]}
        unit: {type: string, description: It is set if the price is not for the order unit.}
        unit_factor: *text
        from: &day {type: string, format: date}
        until: *day
    Dimension:
      type: object
      description: A variant's order number is the product's number with one supplement of each dimension, in this order.
      required: [names, options]
      properties:
        names: &names
          type: [array, "null"]
          items: {type: object, required: [language, text], properties: {language: *text, text: *text}}
        unit: *text
        options: {type: array, items: {type: object, required: [names, supplement], properties: {names: *names, supplement: *text}}}
    Wording:
      type: object
      description: All that depends on the language.
      required: [language]
      properties:
        language: *text
        name: *text
        description: {type: string, description: "As it was sent. It may be HTML, and is not sanitised."}
        keywords: *texts
        remarks: *texts
        features: {type: array, items: {type: object, required: [name], properties: {name: *text, values: *texts, unit: *text, range: *flag}}}
        media:
          type: array
          items:
            type: object
            required: [source]
            properties: {source: *text, description: *text, picture: *flag, url: {type: string, description: It is set if the file is on a web server.}}
    ProductList:
      type: object
      required: *listFields
      properties:
        <<: *paging
        items: {type: array, items: {$ref: "#/components/schemas/Product"}}

    Certificate:
      type: object
      description: Only `record` is signed. The rest is how it stands now.
      required: [status, company_verified, record, signature]
      properties:
        status: {type: string, enum: [valid, expired, superseded, revoked]}
        company_verified: {type: boolean, description: The operator vouches for who the company is.}
        revocation: {type: object, required: [at, reason], properties: {at: *time, reason: *text}}
        record: {$ref: "#/components/schemas/Record"}
        signature:
          type: object
          required: [algorithm, key, value]
          properties:
            algorithm: {type: string, enum: [Ed25519]}
            key: {type: string, contentEncoding: base64, description: The 32 bytes of the public key.}
            value: {type: string, contentEncoding: base64, description: The signature of the record in the canonical JSON of RFC 8785.}
    Record:
      type: object
      required: [id, issuer, company, company_verified, format, file_name, size, sha256, products, warnings, rules_not_run, rule_set, rule_set_version, engine, checked_as_of, issued_at, expires_at]
      properties:
        id: *text
        issuer: {type: string, description: The portal's address.}
        company: *text
        company_verified: {type: boolean, description: The company was approved when this was issued.}
        catalog_id: {type: string, description: "For a business document, the catalog that it was compared with, if any."}
        catalog_version: *text
        catalog_name: *text
        format: *format
        file_name: *text
        size: *size
        sha256: *sha256
        products: *products
        warnings: *count
        rules_not_run: {type: array, items: *text, description: "Rules that apply but were not run, or not on everything."}
        rule_set: *text
        rule_set_version: *count
        engine: *text
        checked_as_of: {<<: *time, description: The day on which prices and codes had to be valid.}
        issued_at: *time
        expires_at: *time
