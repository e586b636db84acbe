import gc

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    """All that the tests import stays, so the collector need not go through it again and again."""
    gc.freeze()
