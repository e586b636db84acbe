import gc
import os

from hypothesis import settings
from xdist.scheduler import LoadFileScheduling

# numpy's threads spin for a tenth of a second in each process that the tests start.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


class OneWithoutABrowser(LoadFileScheduling):
    """The first worker takes the files that need none, and so saves starting and warming one."""

    def _assign_work_unit(self, node):
        plain = next((file for file in self.workqueue if "browser/" not in file), None)
        if plain and node is self.nodes[0]:
            self.workqueue.move_to_end(plain, last=False)
        super()._assign_work_unit(node)


def pytest_xdist_make_scheduler(config, log):
    return OneWithoutABrowser(config, log)


def pytest_collection_finish():
    """All that the tests import stays, so the collector need not go through it again and again."""
    gc.freeze()
    gc.set_threshold(100_000)  # at the usual 700, collecting takes a tenth of the tests' time
