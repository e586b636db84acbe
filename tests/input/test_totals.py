"""Totals and other columns that could pass for the items."""

import pytest

from enumplus._errors import AmbiguousError, InputError
from enumplus._input.reader import Hints, read_items

ROWS = "Item,Cost\nA,10\nB,20\n"


@pytest.mark.parametrize(
    ("more", "items"),
    [
        ("East Total,30\nC,60\nD,5\nWest Total,65\nGrand Total,95", [10, 20, 60, 5]),
        ("C,60\n,90", [10, 20, 60]),
        ("Insgesamt,30", [10, 20]),
        ("Amount due,30", [10, 20]),
        ("C,30", [10, 20, 30]),
        ("Total Recall,31", [10, 20, 31]),
        (",30\nD,5", [10, 20, 30, 5]),
        (",5\nD,5\n,40", [10, 20, 5, 5, 40]),
    ],
)
def test_a_total_is_known_by_its_label_and_its_amount(more, items):
    assert read_items(ROWS + more).items == items


def test_a_last_item_that_may_be_a_total_is_pointed_out():
    reading = read_items("10\n20\n5\n35")
    assert (reading.items, reading.notes) == (
        [10, 20, 5, 35],
        ["the last item is the sum of those above"],
    )


def test_rows_below_the_total_are_refused():
    with pytest.raises(InputError, match="Line 4 is the total"):
        read_items(ROWS + "Total,30\nAverage,15")


@pytest.mark.parametrize("amount", ["120.50 DR", "12 kg", "Rs. 120", "120.-"])
def test_asks_before_passing_over_a_column_with_units(amount):
    rows = f"\n1001,{amount}\n1002,{amount}"
    with pytest.raises(AmbiguousError, match="Several columns"):
        read_items("Invoice,Paid" + rows)
    assert read_items("Price,Size" + rows).items == [1001, 1002]


def test_a_named_column_is_found_below_a_summary():
    text = "Summary,,Sum\nCredits,,200\nDebits,,50\n\nDate,Text,Amount\n1/2/2024,a,7\n1/3/2024,b,9"
    assert read_items(text, Hints(column="Amount")).items == [7, 9]


@pytest.mark.parametrize(
    ("text", "column", "items"),
    [
        ("3 4\n7", "all", [3, 4, 7]),
        ("1 1\n2 2", "all", [1, 1, 2, 2]),
        ("0 0 0\n0 0 0", "all", [0] * 6),
        ("4 1 2 3\n6", "all", [4, 1, 2, 3, 6]),
        ("4\n1 2\n3\n6", "all", [4, 1, 2, 3, 6]),
        ("day;sold\n1;2\n2;1\n3;3", "sold", [2, 1, 3]),
    ],
)
def test_a_sum_among_plain_numbers_is_an_item(text, column, items):
    assert read_items(text, Hints(column=column)).items == items


@pytest.mark.parametrize("label", ["Target store", "Opening balance", "Total expenses"])
def test_a_row_that_may_be_no_item_is_pointed_out(label):
    reading = read_items(f"{ROWS}{label},31")
    assert reading.items == [10, 20, 31]
    assert reading.notes[-1] == f"kept “{label} 31” on line 4 as an item"


def test_many_such_rows_are_counted():
    assert read_items(ROWS + "Target,7\n" * 5).notes[-1] == "kept 2 more like these"


@pytest.mark.parametrize("more", ["Summer camp,31", "East total,30"])
def test_other_rows_and_skipped_totals_are_not_called_kept(more):
    assert not any("kept" in note for note in read_items(ROWS + more).notes)


def test_the_only_row_without_a_label_is_pointed_out():
    reading = read_items("Dept,Budget\n,2024\nHR,12\nIT,7")
    assert reading.notes[-1] == "kept “2024” on line 2 as an item"
