"""The hand-written half of the reference. It imports the standard library only."""
