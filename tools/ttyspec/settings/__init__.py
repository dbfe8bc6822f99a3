"""Terminal settings as people paste them: read, explained, translated and tried."""
