"""`python -m loopeq` is the `loopeq` command."""

import sys

from loopeq.cli.main import main

sys.exit(main())
