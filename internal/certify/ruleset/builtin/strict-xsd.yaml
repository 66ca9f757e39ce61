name: Strict XSD
description: For receivers that validate against the unchanged official schema. Whatever that schema refuses is an error.
valid_days: 365
severities:
  code.newer-than-schema: error
  schema.namespace: error
  schema.xsd-conflict: error
  schema.xsd-extension: error
