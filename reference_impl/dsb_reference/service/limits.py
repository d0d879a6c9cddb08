"""The most that one call may hold. Each is far above what a real request needs."""

BODY_BYTES = 1024 * 1024
NESTING = 32
LIST_LENGTH = 1000
NUMBER_LENGTH = 100
EXPONENT = 300
URL_QUERY_BYTES = 16 * 1024
SEARCH_LENGTH = 1000
SEARCH_NESTING = 8  # SQLite's parser has room for little more
PAGE_SIZE = 1000
PAGE_NUMBER = 999_999_999
