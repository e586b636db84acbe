"""What the Replay page makes of its form."""

import pytest

from enumplus._course.in_browser.replay import replay


@pytest.mark.parametrize(
    ("items", "is_left_over", "target"),
    [
        ("nums = [1, 5, 11], target = 12", True, "12"),
        ("nums = [1, 5, 11], target = 12", False, "69"),
        ("1, 5, 11", True, "69"),
    ],
)
def test_only_a_typed_target_outweighs_the_texts(items, is_left_over, target):
    fields = replay({"link": {}})["fields"] | {"items": items}
    replayed = replay({"fields": fields, "isLeftOver": is_left_over})
    assert replayed["fields"]["target"] == replayed["link"]["target"] == target
