"""The DSB's REST interface over the engine. `store` and `api` need no web framework; `app` serves them."""
