import pickle
from dataclasses import astuple, replace

import enumplus
from tests.truth import EXAMPLE


def test_a_result_is_still_built_from_and_unpacked_into_nine_values():
    result = enumplus.solve(EXAMPLE, 69)
    *answer, _ = astuple(result)
    assert answer == ["none", None, None, 68, 70, [52, 16], [40, 30], True]
    rebuilt = enumplus.Result(*answer, result.stats)
    assert (rebuilt, rebuilt.method) == (result, "enumplus")


def test_every_kind_of_copy_keeps_the_method():
    result = replace(enumplus.solve(EXAMPLE, 69), method="bitset")
    copies = replace(result), pickle.loads(pickle.dumps(result)), enumplus.Result(**vars(result))
    assert [copy.method for copy in copies] == ["bitset"] * 3


def test_a_result_prints_however_long_its_numbers_are():
    assert f"above_subset=[1{'0' * 5000}], proven=True" in repr(enumplus.solve([10**5000], 1))
    assert repr(enumplus.solve([3, 2], 4, method="auto")).endswith("method='meet in the middle')")
