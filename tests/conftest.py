import gc
import os

from hypothesis import settings

# numpy's threads spin for a tenth of a second in each process that the tests start.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    """All that the tests import stays, so the collector need not go through it again and again."""
    gc.freeze()
    gc.set_threshold(100_000)  # at the usual 700, collecting takes a tenth of the tests' time
