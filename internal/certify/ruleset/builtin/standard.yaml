name: Standard
description: The standards as they are written, and nothing more.
valid_days: 365
