"""From findings to causes, known failures and the verdict."""
