"""The checker of certificates. It imports nothing else of loopeq."""
