import sys

from ttyspec.cli import main

sys.exit(main())
