import sys

from dsb_conformance.cli import main

sys.exit(main())
