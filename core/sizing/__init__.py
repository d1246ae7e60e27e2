"""From a duty to a shaft. `design.design` picks the method."""

DEFAULT_METHOD = "optimal"
