"""Every step definition, as one pytest plugin."""

from dsb_conformance.steps.fix import *  # noqa: F403
from dsb_conformance.steps.properties import *  # noqa: F403
from dsb_conformance.steps.records import *  # noqa: F403
from dsb_conformance.steps.relations import *  # noqa: F403
from dsb_conformance.steps.requests import *  # noqa: F403
from dsb_conformance.steps.rest import *  # noqa: F403
from dsb_conformance.steps.schemas import *  # noqa: F403
from dsb_conformance.steps.search import *  # noqa: F403
from dsb_conformance.steps.traffic import *  # noqa: F403
