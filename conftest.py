pytest_plugins = ["dsb_conformance.plugin"]
