"""Numbers written in any supported form are read back exactly, or the reader asks."""

from contextlib import suppress
from decimal import Decimal

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import hints_of
from enumplus._input.reader import read_items
from enumplus._input.roles import ITEM, TARGET, corrected, marked

# The mark between thousands, and the decimal mark.
MARKS = [("", "."), (",", "."), ("'", "."), ("", ","), (".", ","), ("\u202f", ",")]
CURRENCIES = ["{}", "{}", "${}", "{} €"]
# A layout's template, what parts its items, and whether it holds the target.
LAYOUTS = [
    ("{items}", " ", False),
    ("{items}", ", ", False),
    ("{items}", "; ", False),
    ("{items}", "\t", False),
    ("{items}\n", "\n", False),
    ("Week 3\r\n\r\nWeight\r\n{items}", "\r\n", False),
    ("• {items}", "\n• ", False),
    ("name;amount\nrent;{items}\nTotal;1", "\noffice food;", False),
    ('name,amount\nrent,"{items}"', '"\nfood,"', False),
    ("⟨{items}⟩", ", ", False),
    ("[{items}]\n{target}", ", ", True),
    ("A = {{{items}}}, E = {target}", "; ", True),
    ("n = {count}\nw = [{items}]\ntarget = {target}", ", ", True),
    ("{count} {target}\n{items}", " ", True),
    ("{count} {target}\n{items}", "\n", True),
]


def readings(text, answers):
    """All that the reader can be led to by the choices that it offers."""
    try:
        reading = read_items(text, hints_of(answers))
    except AmbiguousError as question:
        for option, value, _ in question.choices:
            if option not in answers:
                with suppress(InputError):  # a choice that the text does not bear out
                    yield from readings(text, answers | {option: value})
    else:
        yield reading.items, reading.target


@settings(max_examples=400)
@given(
    st.lists(st.integers(-999, 999) | st.integers(-(10**22), 10**22), min_size=4, max_size=8),
    st.integers(0, 3),
    st.sampled_from(MARKS),
    st.sampled_from(CURRENCIES),
    st.sampled_from(LAYOUTS),
)
def test_numbers_come_back_exactly(wholes, places, marks, currency, layout):
    def written(x):
        digits = f"{abs(x):,f}".translate({ord(","): marks[0], ord("."): marks[1]})
        return "-" * (x < 0) + currency.format(digits)

    target, *items = (Decimal(f"{whole}e-{places}") for whole in wholes)
    template, separator, has_target = layout
    # Where only commas part the items, 1.000 is a decimal, as it is in [1.125, 2.375].
    assume(places or marks[0] != "." or "," not in separator)
    cells = separator.join(map(written, items))
    text = template.format(items=cells, target=written(target), count=len(items))
    assert (items, target if has_target else None) in readings(text, {})


@settings(max_examples=200)
@given(
    st.lists(st.tuples(st.integers(0, 3), st.integers(0, 3)), min_size=3, max_size=5),
    st.sampled_from(" ,;\t"),
)
def test_small_numbers_that_repeat_and_add_up_all_come_back(rows, mark):
    text = "\n".join(f"{day}{mark}{sold}" for day, sold in rows)
    assert ([x for row in rows for x in row], None) in readings(text, {})
    assert ([sold for _, sold in rows], None) in readings(f"day{mark}sold\n{text}", {})


LABELS = [
    *("Taxi", "office food", "Müsli", "Target", "Target store", "Total Recall", "Budget car"),
    *("Hotel (2 nights)", "Hotel 2 nights", "Room 12", "7-Eleven", "A4 paper", "2 coffees"),
    *("Taxi, airport", "Bolts, 5 mm", "Pens [2, 3]", "Book {used}", "Week 3 rent", "Item #4"),
]


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from(LABELS), min_size=3, max_size=6, unique=True),
    st.lists(st.integers(1, 99_999), min_size=6, max_size=6),
    st.sampled_from([0, 2]),
    st.sampled_from(["{} {}", "{}   ${}", "{}: {}", "{} = {}", '"{}",{}', "{};{}", "| {} | {} |"]),
    st.sampled_from(["", "Expenses\n\n"]),
)
def test_a_label_never_costs_a_row_or_changes_its_amount(labels, wholes, places, row, title):
    items = [Decimal(whole).scaleb(-places) for whole in wholes[: len(labels)]]
    text = title + "\n".join(map(row.format, labels, items))
    found = list(readings(text, {}))
    assert (items, None) in found
    # Whatever is offered beside it, the right reading is the only one taken without asking.
    with suppress(AmbiguousError):
        assert read_items(text).items == items
        shown = marked(text, hints_of({}))
        ends = [
            shown.text[mark.end :].partition("\n")[0] for mark in shown.marks if mark.role == ITEM
        ]
        assert {end.strip(" |") for end in ends} == {""}


@settings(max_examples=200)
@given(
    st.lists(st.integers(-9, 9) | st.integers(-(10**22), 10**22), min_size=4, max_size=8),
    st.integers(0, 2),
    st.sampled_from(CURRENCIES),
    st.sampled_from(LAYOUTS),
)
def test_the_marks_show_what_was_read(wholes, places, currency, layout):
    target, *items = (
        "-" * (x < 0) + currency.format(f"{Decimal(f'{abs(x)}e-{places}'):f}") for x in wholes
    )
    template, separator, _ = layout
    text = template.format(items=separator.join(items), target=target, count=len(items))
    with suppress(AmbiguousError):
        read, shown = read_items(text), marked(text, hints_of({}))
        assert "".join(shown.pieces()) == text.replace("\r", "")
        assert shown.roles().count(TARGET) == (read.target is not None)
        again = corrected(text, hints_of({}), shown.roles())
        assert (again.items, again.target) == (read.items, read.target)
