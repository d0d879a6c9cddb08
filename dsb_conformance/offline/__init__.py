"""Files in place of an endpoint: `derive` answers requests, and `audit` checks issued records."""
