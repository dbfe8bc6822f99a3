"""The typed model of spec/ and platforms/."""
