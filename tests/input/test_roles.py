"""Texts in which a number's role is easy to mistake."""

import io
import shlex

import openpyxl
import pytest
from click.testing import CliRunner

from enumplus._cli import main
from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import Fields, problem_of, read_fields
from enumplus._input.reader import Hints, read_file, read_items
from tests.input.test_reader import amounts

OWED = "Owed $14.20/Owed $31.00/Owed $6.55/Total Due: $51.75/Payment: $20.75"
CASES = "2/3 11/4 7 9/2 30/6 8"


def read(text, **hints):
    """A `/` is a line end."""
    reading = read_items(text.replace("/", "\n") + "\n", Hints(**hints))
    return reading.items, reading.target


def meant(numbers):
    """Items, and a target after `>`."""
    items, _, target = numbers.partition(">")
    return amounts(items), amounts(target)[0] if target else None


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("Hotel (2 nights) 180/Taxi 35/Meal 22", "180 35 22"),
        ("Hotel (2 nights),180/Taxi,35/Meal,22", "180 35 22"),
        ("Hotel (2 nights);180;paid/Taxi;35;due/Meal;22;due", "180 35 22"),
        ("Taxi, airport 180/Bus 35/Meal 22", "180 35 22"),
        ("Taxi, airport,180/Bus,35/Meal,22", "180 35 22"),
        ("Taxi 35/Hotel 2 nights 180/Rent 90 paid/Bus 42 3", "35 180 90 3"),
        ("180 Hotel 2 nights/35 Taxi, airport/22 Meal", "180 35 22"),
        ("Bakery 12.50/Target 45.00/Garage 80.10", "12.50 45 80.10"),
        ("Bakery: 12/Target: 45/Garage: 80", "12 45 80"),
        ("Bakery | 12/Target | 45/Garage | 80", "12 45 80"),
        ("Target: 45/Bakery 12/Garage 80", "12 80 > 45"),
        ("key = [11, 23, 47]/cipher = 58", "11 23 47 > 58"),
        ("key = [11, 23, 47]/q = 101/sum = 58", "11 23 47 > 58"),
        ("11/23/47/Payment: 58", "11 23 47 > 58"),
        ("11/23/47/Total: 81/Payment: 58", "11 23 47 > 58"),
        ("Items: 571 44/Payment: 44", "571 44 > 44"),
        ('{"key": [11, 23, 47], "cipher": 58}', "11 23 47 > 58"),
        ("#define SUM 9/int a[] = {3, 5, 4};", "3 5 4 > 9"),
        ("const int N = 100;/int a[N] = {3, 5, 4};/int count = 0;", "3 5 4"),
        ("dim: 4/a: 6, 17, 9, 2/t: 15", "6 17 9 2 > 15"),
        ("a = 13", "13"),
        ("Items: 649.42 676.18", "649.42 676.18"),
        ("Items: 5714 644", "5714 644"),
        ("a = [6, 17, 9]/k = 3", "6 17 9 > 3"),
        ("$31.50, $12.25, $7.00.", "31.50 12.25 7"),
        ("| name | amount |/|---|---|/| a | 8 |/| b | 3 |/| c | 5 |", "8 3 5"),
        ("name | amount/:- | -:/a | 8/b | 3", "8 3"),
        ("| a | `8` |/| b | **$3.50** |/| **Total** | **$11.50** |", "8 3.5"),
        ("Exported 2024-01-05 10:30/Tea: 4/Target store: 17/Bus: 9", "4 17 9"),
        ('"43,94 €",bus/"8,37 €",tea/"2,08 €","Pens [2, 3]"', "43.94 8.37 2.08"),
        ("Flight 117 | $99.70/Pens [2, 3] | $265", "99.7 265"),
        ("2024-01-01\tPens [2, 3]\t860/2024-01-02\tBook {used}\t554", "860 554"),
        ("amount/------/80/30/50/(3 rows)", "80 30 50"),
        (" name | cost/------+-----/ a    |   80/(1 row)", "80"),
        ("+----+/| kg |/+----+/| 80 |/| 30 |/+----+/2 rows in set (0.01 sec)", "80 30"),
        ("┌───┬────┐/│ x │ kg │/├───┼────┤/│ a │ 80 │/│ b │ 30 │/└───┴────┘", "80 30"),
        ("Part  Qty/----  ---/nut   20/bolt  40/rod   10", "20 40 10"),
        ('things = [/("oak", -12), ("elm", 30),/("ash", 7)]', "-12 30 7"),
        ("[['A4', 12], ['elm', 30]]/goal = 12", "12 30 > 12"),
        ('things = [(12, "oak"), (30, "elm")]', "12 30"),
        ("things = [Item('oak', 12), Item('elm', 30)]", "12 30"),
        ("things = {'oak': -12, 'A4': 30}", "-12 30"),
    ],
)
def test_reads_without_asking(text, numbers):
    assert read(text) == meant(numbers)


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        (OWED, ["14.2 31 6.55 > 20.75", "14.2 31 6.55", "14.2 31 6.55 20.75"]),
        ("Hotel 2 nights 180/Taxi 35/Meal 22", ["35 22", "180 35 22"]),
        ("Rent 180 paid/Taxi 35/Meal 22", ["35 22", "180 35 22"]),
        ("Room 12 180/Taxi 35/Meal 22", ["180 35 22", "12180 35 22"]),
        ("Room 12 18/Room 14 20/Taxi 35", ["18 20 35"]),
        ("Notes for week 3/Taxi 35/Meal 22", ["35 22", "3 35 22"]),
        ("Taxi 35/Meal 22/Page 1 of 2", ["35 22", "35 22 2"]),
        ("Bakery 12/Garage 80/Target 45", ["12 80 > 45", "12 80", "12 80 45"]),
        ("Item,Cost/BUDGET,31/A,10/B,20", ["10 20 > 31", "10 20", "31 10 20"]),
        ("item,amount/Ink,9/Tape,7/All,16", ["9 7", "9 7 16"]),
        ("9/7/---/16", ["9 7", "9 7 16"]),
        ("Top 5 items/Ink 9/Tape 7/Page 1 of 2", ["9 7", "9 7 2", "5 9 7", "5 9 7 2"]),
        ("key = [11, 23, 47]/q = 101/cipher = 58", ["11 23 47 > 101", "11 23 47 > 58"]),
        ("name,amount/each,tonnes/sand,4/lime,7", ["4 7"]),
        ("Trip 2023/Kind 2023/Taxi 3500/Meal 22", ["3500 22", "2023 3500 22", "2023 2023 3500 22"]),
        ("Sales 2024/Item Cost 2023/Ink 9/Tape 7", ["9 7", "2023 9 7", "2024 2023 9 7"]),
        ("name | cost/a | 35/b | NULL/c | 12/d | NULL/e | 4", ["35 12 4"]),
        ("amount/------/35/180/(2 rows)//Time: 0.412 ms", ["35 180"]),
        ("Table 4/Pie $4.50/Tea $2/Total $6.50/Thank you!", ["4.5 2", "4 4.5 2"]),
        ("Top 10 items/2.50 Taxi/3.75 Garage/3.25 Week 3 rent", ["2.5 3.75 3.25"]),
        ("Taxi 35/Rent 180 CR/Meal 22/Fee 9 DR/Bus 4", ["35 22 4"]),
        (CASES, ["4 7 9 > 11", "6 8 > 30", "2 3 11 4 7 9 2 30 6 8"]),
        ("2/4 7/11/3/6 8 1/9/0", ["4 7 > 11", "6 8 1 > 9", "2 4 7 11 3 6 8 1 9 0"]),
        ("2 90/40 70/1 30/6", ["40 70 > 90", "6 > 30", "2 90 40 70 1 30 6"]),
        ("Example 1:/a = [3, 4]/k = 7//Example 2:/a = [5, 6]/k = 5", ["3 4 > 7", "5 6 > 5"]),
        ("7/[3, 4]/5/[5, 6]", ["3 4 > 7", "5 6 > 5"]),
    ],
)
def test_each_choice_leads_to_one_reading(text, readings):
    with pytest.raises(AmbiguousError) as asked:
        read(text)
    assert [read(text, **{o: v}) for o, v, _ in asked.value.choices] == list(map(meant, readings))
    # The app and the course show these with buttons, and have no flags.
    assert "--" not in asked.value.question + "".join(c.meaning for c in asked.value.choices)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("n = 6/w = {4, 9, 11, 14, 17}", "“n = 6” disagrees with the list, which has 5 items"),
        ('{"count": 3, "items": [4, 9]}', "“count = 3” disagrees"),
        (CASES, "2 test cases"),
        ("Taxi 35/Rent 180 CR/Meal 22", "Line 2, “Rent 180 CR”, does not fit"),
        ("Taxi 35/Rent 180 for 2 people/Meal 22", "Line 2.* does not fit"),
        ("Taxi 3.50/Tea 1.20 2.40/Meal 2.20", "Line 2.* does not fit"),
        ("| name | amount |/|---|---|/| Pens | pending |/| Ink | 3 |", "“pending”"),
        ("2**3, 2**4, 5", "“2\\*\\*3”, is not a number"),
        ("5/--/3", "“--”, is not a number"),
        ("name,amount", "header “name amount” but no rows"),
        ("| name | kg |/|---|---|", "but no rows"),
        ("amount/------/(0 rows)", "but no rows"),
    ],
)
def test_says_what_is_wrong(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    "text", ["3 x 5", "a,3/b,x/c,y/d,z/e,4", '[{"w": 3}, {"w": "x"}, {"w": 5}]']
)
def test_offers_no_lines_that_would_lose_items_or_change_nothing(text):
    with pytest.raises(InputError) as refused:
        read(text)
    assert "--lines" not in str(refused.value)


def test_offers_no_flag_that_is_too_long_to_type():
    with pytest.raises(InputError, match=r"is not a number\.$"):
        read("a,5/b,7/c,NULL/" * 100)


def test_a_sheets_row_without_an_amount_can_be_left_out():
    book = openpyxl.Workbook()
    for row in (["name", "cost"], ["a", 5], ["b", "pending"], ["c", 7]):
        book.active.append(row)
    book.save(data := io.BytesIO())
    with pytest.raises(AmbiguousError, match='--lines "1-2,4"  leave out “b pending”'):
        read_file(data.getvalue())


def test_a_total_above_the_chosen_target_is_not_kept_unasked():
    with pytest.raises(AmbiguousError, match="What is “Sum: 50”"):
        read("Taxi: 9/Bus: 34/Sum: 50/Target: 43", target="43")


@pytest.mark.parametrize("title", ["2024-03-12 14:22", "Corner Shop"])
def test_a_receipts_title_names_no_column(title):
    assert "took column 2" in read_items(f"{title}\nMilk 1.45\nBread 0.95").notes


@pytest.mark.parametrize("text", ["int a[] = {010, 5};", "a = [3, 5]\nk = 010"])
def test_a_literal_that_c_reads_as_octal_gets_a_note(text):
    assert "read “010” as decimal, though in C it is octal" in read_items(text).notes


@pytest.mark.parametrize(
    "text", ["Size = [3, 4]/v = [5, 6]", "Size/3/4", "x,Size/1,3/5,4", "Size;Cost 2024/3;1/4;5"]
)
def test_a_column_is_named_in_any_case(text):
    assert read(text, column="sIZE") == ([3, 4], None)


def test_a_given_target_settles_which_number_is_the_target():
    text = "key = [11, 23]\nq = 101\ncipher = 34"
    fields = Fields(text, "23", {})
    assert problem_of(fields, read_fields(fields))[0].given_target == 23
    fields = Fields(text, "", {"target": "34"})
    assert problem_of(fields, read_fields(fields))[0].given_target == 34


@pytest.mark.parametrize(
    ("lines", "numbers"),
    [("2-3,5", "20 30 50"), ("4-", "40 50"), ("5, 1", "10 50"), ("2-99", "20 30 40 50")],
)
def test_reads_only_the_lines_given(lines, numbers):
    assert read("10/20/30/40/50", lines=lines) == meant(numbers)
    book = openpyxl.Workbook()
    for amount in range(10, 60, 10):
        book.active.append([amount])
    book.save(data := io.BytesIO())
    assert read_file(data.getvalue(), Hints(lines=lines)).items == amounts(numbers)


@pytest.mark.parametrize("lines", ["", "0", "3-2", "a", "1,,2", "-2", "4"])
def test_refuses_lines_that_are_none(lines):
    with pytest.raises(InputError, match=r"as in 2-5,8|no line 4: the text has 3 lines"):
        read("1/2/3", lines=lines)


@pytest.mark.parametrize("command", ["solve", "subsets", "trace -o -"])
@pytest.mark.parametrize(("text", "items"), [(OWED, 3), (CASES, 3)])
def test_the_flag_that_is_offered_can_be_typed(command, text, items):
    def run(flag=""):
        words = shlex.split(f"{command} --file - {flag}")
        return CliRunner().invoke(main, words, input=text.replace("/", "\n"))

    asked = run()
    assert asked.exit_code == 2
    answered = run(asked.stderr.splitlines()[1].strip().partition("  ")[0])
    assert (answered.exit_code, answered.stderr[:12]) == (0, f"Read {items} items")


def test_too_many_json_items_are_told_the_limit_on_items():
    with pytest.raises(InputError, match="limit of 1,000,000 items"):
        read_items('{"items": [' + "1," * 4_100_000 + "1]}")


def test_a_count_and_a_target_do_not_count_towards_the_limit():
    assert read("3 9/3/4/5", most=3) == meant("3 4 5 > 9")
