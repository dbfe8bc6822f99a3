"""The agents' source. `ttyspec generate` joins these modules into one file, and c/ into another.

The Python here runs on 3.8 with the standard library alone. Once joined, the modules share one
namespace, so they import names from each other (never modules) and no top-level name may repeat.
"""
