"""From a run's results to a verdict that a CI can gate on."""
