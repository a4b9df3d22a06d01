"""What all the tests share."""


def pytest_make_parametrize_id(val):
    """Compressed bytes hold the time, and every worker must give a test the same name."""
    return "bytes" if isinstance(val, bytes) else None
