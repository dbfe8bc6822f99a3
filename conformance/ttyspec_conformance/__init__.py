"""The harness that the generated tests use."""
