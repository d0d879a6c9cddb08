"""The step definitions of the features. docs/writing-features.md lists them for those who write their own."""
