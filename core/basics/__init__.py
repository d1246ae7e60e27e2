"""The words that every layer shares. Nothing here knows a shaft or a kind of part."""
