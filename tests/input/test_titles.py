"""Titles, labels and currencies, whose digits and marks must not get among the items."""

import pytest

from enumplus._errors import AmbiguousError, InputError
from enumplus._input.reader import Hints, read_items
from tests.input.test_reader import amounts


@pytest.mark.parametrize(
    ("text", "hints", "items"),
    [
        ("Year: 2024\n- 4\n- 1\n- 7\n", {"column": "2024"}, "4 1 7"),
        ("Sales, 2024\n\n- 75266\n- 53064\nTotal: 17", {"column": "2024"}, "75266 53064"),
        ("Report\nMay 3, 2024\n\nA1,192,59\n", {"column": "3"}, "59"),
        ("2024-01-05\n1,05.01.2024,3 EUR\n2,1/5/2024,6 EUR", {"column": "3"}, "3 6"),
        ("Sales, 2024\n\nid amount\n1 14049\n", {}, "14049"),
        ("Week 3\nWeights:\n2,733.8\n7,310.8", {}, "2733.8 7310.8"),
        ("2024-01-05\nWeights:\n0,07\n0,03\n", {}, "0.07 0.03"),
        ("Exercise 2.4\n336 EUR, 115 EUR", {}, "336 115"),
        ("Group 4\nkg\nUSD 25.178.242\nUSD 28.886.178", {}, "25178242 28886178"),
        ("2024-01-05\n71.032.505, 22.599.336", {}, "71032505 22599336"),
        ("2024-01-05\n€ 0.001,1\n€ 0.031,2", {}, "0.001 0.031"),
        ("w[i] = (986) 807", {}, "-986 807"),
        ("Week 30\nMonth 90\nYear 800", {}, "30 90 800"),
        ("30 students\nMark\n5\n8", {}, "5 8"),
        ("0-1 knapsack\n5\n8", {}, "5 8"),
        ("name,2024\na,5\nb,7", {"column": "2024"}, "5 7"),
        ("name,amount\nGroup,4\n\nrent,12", {}, "4 12"),
        ("date,paid\n2024-01-01,\n2024-01-02,5\n2024-01-03,7", {"column": "paid"}, "5 7"),
        ("1,100.5,3", {}, "1 100.5 3"),
        ("cur,amount\nEUR,6\nUSD,49\nEUR,\nEUR,98\nUSD,5", {}, "6 49 98 5"),
        ("id amount\n1 363\n2 812", {"column": "amount"}, "363 812"),
        ("Report;\nCost 2024;name\n223;tea\n598;rent", {}, "223 598"),
        ("date;paid\n01.01.2024;2\n02.01.2024;\n03.01.2024;7", {}, "2 7"),
        ("Sales report\nname,Sales\ntea,5\nbus,7", {"column": "Sales"}, "5 7"),
        ("rent,2000\nbus,70", {"column": "2"}, "2000 70"),
        ('name,amount\nrent,"1,200"\nbus,70', {}, "1200 70"),
        ('name,"Amount\n(EUR)"\ntea,5\nbus,7', {}, "5 7"),
        ("name,price,size\ntea,49,2 kg\nbus,28,9 kg", {}, "49 28"),
        ("tea,49,2 kg\nbus,28,9 kg", {}, "49 28"),
        ('tea, "2544,756"\nbus, "76547,786"', {}, "2544.756 76547.786"),
        ("1 250, 2 300, 80", {}, "1250 2300 80"),
        ("Prices in EUR\nRoom 12;5\npens;4", {}, "5 4"),
        ("Example 1:\nname;Cost 2024\ntea;5\nbus;7", {}, "5 7"),
    ],
)
def test_reads_as_the_first_release_did(text, hints, items):
    assert read_items(text, Hints(**hints)).items == amounts(items)


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("Account,12345\n\nrent,900\ntea,4", "900 4"),
        ("Report\nMay 3, 2024\n\nrent,900\ntea,4", "900 4"),
        ("USD 886\nUSD 741\nTotal USD 1627", "886 741"),
        ("Homework 5\n\nrent 12\ntea 4", "12 4"),
        ("0-1 knapsack\nWeights: 24,\n80,\n23", "24 80 23"),
        ("Data for CS 101\nUSD 29\nUSD 8", "29 8"),
        ("Group 4\nUSD 29\nUSD 8", "29 8"),
        ("2024-01-05\nA = 116,\n386,\n711", "116 386 711"),
        ("-USD 90\nUSD 24\n(USD 7)", "-90 24 -7"),
        ("tea −USD 0.09\nbus USD 0.05", "-0.09 0.05"),
        ("USD 4,02, USD 2,47", "4.02 2.47"),
        ("A = (81€), (3€), 95€", "-81 -3 95"),
        ("0,48 €,0,52 €,0,13 €", "0.48 0.52 0.13"),
        ("name amount\nrent £93,52\nRoom 12 £65,19", "93.52 65.19"),
        ("$1,200.50,$3,400.25", "1200.5 3400.25"),
    ],
)
def test_keeps_each_amount_whole_and_adds_none(text, items):
    assert read_items(text).items == amounts(items)


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("Week 3\nrent 12\nfood 5", 3),
        ("name,2024\nrent,12\nfood,5", 2024),
        ("Prices\nname,2024\nrent,12\nfood,5", 2024),
        ("name,2024\nrent,12.0\nfood,5.00", 2024),
    ],
)
def test_asks_whether_the_first_row_is_a_title(text, first):
    with pytest.raises(AmbiguousError, match=f" {first}”") as asked:
        read_items(text)
    readings = [read_items(text, Hints(lines=lines)).items for _, lines, _ in asked.value.choices]
    assert readings == [[12, 5], [first, 12, 5]]
    assert read_items(text, Hints(skip=1)).items == [12, 5]
    assert read_items(text, Hints(column="2")).items == [first, 12, 5]


def test_asks_about_a_year_beside_the_header_of_dates():
    with pytest.raises(AmbiguousError, match="date 2024"):
        read_items("date\t2024\n1/1/2024\t9124\n1/2/2024\t4739")


@pytest.mark.parametrize("rest", ["\nlong long T = 35LL;", " and m = 35. Find all subsets of w."])
def test_a_target_ends_with_its_digits(rest):
    assert read_items("w = {5, 7, 10}" + rest).target == 35


def test_a_budgets_year_is_no_target():
    assert read_items("Budget 2024\nw = [5, 8]").target is None
    assert read_items("Budget: 2024\nw = [5, 8]").target == 2024


def test_a_title_is_not_among_the_numbers_to_skip():
    assert read_items("Week 3\n9 4 5", Hints(skip=1)).items == [4, 5]


@pytest.mark.parametrize(
    ("text", "quote"),
    [
        ("12 apples\n5\n8", "12 apples"),
        ("rent 12kg\nfood 5\nbus 8", "“12kg”"),
        ("rent <5\nfood 5\nbus 8", "“<5”"),
        ("Items: <5 22 35\nTarget: 85", "<5"),
        ("12.50 13,75 8.20 4.10", "“13,75”"),
        ("1,250.00 3,40.00 45.00", "“3,40.00”"),
        ("nums = [<5, 66, 95]", "<5"),
        ("name amount\nrent 12-15\nfood 5\nbus 8", "“12-15”"),
        ("1/1/2024 gas 12kg\n1/2/2024 bus 8\n1/3/2024 tea 6", "gas 12kg"),
        ("name amount\ntea 3,70\nItem 7 35,58\nbus 2,26", r"3 items \(3.70, 35.58, 2.26\)"),
    ],
)
def test_refuses_to_drop_a_row_or_to_halve_a_number(text, quote):
    with pytest.raises(InputError, match=quote):
        read_items(text)


@pytest.mark.parametrize("mark", ",;\t")
@pytest.mark.parametrize(
    ("top", "column", "line"),
    [
        ("name,amount\nPens,pending", None, 2),
        ("name,amount\nPens,pending", "Amount", 2),
        ("name,amount\nPens,pending", "2", 2),
        ("name,qty\nPens,pending", "qty", 2),
        ("Report\n\nname,Cost (EUR)\nPens,pending\nCups,later", None, 4),
    ],
)
def test_a_row_without_its_amount_does_not_pass_for_the_header(top, column, line, mark):
    text = f"{top}\nInk,5\nTape,7".replace(",", mark)
    with pytest.raises(InputError, match=rf"Item 1 \(line {line}\), “pending”, is not a number"):
        read_items(text, Hints(column=column))


@pytest.mark.parametrize(
    "top",
    [
        "name,weight\neach,kg",
        "name,weight\nUnit,tonnes",
        "name,weight\n,tonnes",
        "name,price\nin full,(euros)",
        "name,price\ntext,number",
        "Report,Cost centre\nname,total",
        "Report,Costs\n\nwho,owed",
        "Costs,draft\nwho,owed",
    ],
)
def test_a_header_may_have_two_lines(top):
    assert read_items(f"{top}\nInk,5\nTape,7").items == [5, 7]


@pytest.mark.parametrize("units", [",kg", "text,EUR"])
def test_a_column_keeps_its_name_above_a_row_of_units(units):
    assert read_items(f"Name,Weight\n{units}\nA,5\nB,7", Hints(column="weight")).items == [5, 7]


def test_offers_the_header_below_a_title_that_looks_like_a_row():
    text = "Budget,2024\nItem,Cost\nRent,500\nFood,120\nBus,45"
    with pytest.raises(AmbiguousError) as asked:
        read_items(text)
    assert [choice[:2] for choice in asked.value.choices] == [("column", "Cost")]
    assert read_items(text, Hints(column="Cost")).items == [500, 120, 45]


@pytest.mark.parametrize("column", ["Owed", "owed"])
def test_naming_a_column_makes_its_line_the_header(column):
    text = "Report,Costs\nWho,Owed\nInk,5\nTape,7"
    assert read_items(text, Hints(column=column)).items == [5, 7]
