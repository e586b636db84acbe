import codecs
import datetime
import io
import zipfile
from decimal import Decimal

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from enumplus._errors import AmbiguousError, InputError
from enumplus._input.reader import Hints, read_file, read_items, read_target


def amounts(text):
    return [Decimal(x) for x in text.split()]


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("⟨52, 40, 30, 16⟩", "52 40 30 16"),
        ("<52,40,30,16>", "52 40 30 16"),
        ("[7, 7, 3, 12,]", "7 7 3 12"),
        ("[100,200]", "100 200"),
        ("[1,100.5]", "1 100.5"),
        ("[1.125, 2.375]", "1.125 2.375"),
        ("[1.125,\n 2.375]", "1.125 2.375"),
        ("['5', '8']", "5 8"),
        ('["5", "8.50"]', "5 8.5"),
        ("array([5, 8])", "5 8"),
        ("A = {9, 4, 21}", "9 4 21"),
        ("Weights: 9 4 21", "9 4 21"),
        ("100,200,300", "100 200 300"),
        ("100 200 300", "100 200 300"),
        ("52,40", "52 40"),
        ("0.5,1.25,3", "0.5 1.25 3"),
        ("1, 2 3", "1 2 3"),
        ("52, 40,\n30, 16", "52 40 30 16"),
        ("12\t5\t8\t\t", "12 5 8"),
        ("５２，４０", "52 40"),
        ("007\n 012 ", "7 12"),
        ("Week 3 examples\r\n\r\nWeight\r\n12\r\n\r\n5\r\n8\r\n", "12 5 8"),
        ("Week 3\n12\n5", "12 5"),
        ("Week 3\n12", "12"),
        ("3 examples\n12\n5", "12 5"),
        ("Week 3\n52, 40, 30", "52 40 30"),
        ("Sales, 2024\n\nWeight\n12\n5\n8", "12 5 8"),
        ("Week 3\nName Amount\nrent 12\noffice food 5", "12 5"),
        ("```csv\nkg\n12\n5\n```", "12 5"),
        ("# from the lab\n12\n5", "12 5"),
        ("1. 52\n2. 40\n3. 30", "52 40 30"),
        ("$12,400.50\n$310.25\n$1,089.25\n$310.25", "12400.50 310.25 1089.25 310.25"),
        ("12,400.50\n310.25", "12400.50 310.25"),
        ("1,200, 3,400,000", "1200 3400000"),
        ("0.1\n0.2\n0.75\n4", "0.1 0.2 0.75 4"),
        ("0.125 0.250", "0.125 0.25"),
        ("2,75; 4,50; 10,00", "2.75 4.5 10"),
        ("1.250,00 €\n80,50 €\n19,50 €", "1250 80.5 19.5"),
        ("12 € 13 €", "12 13"),
        ("12€ 13€", "12 13"),
        ("€ 12 € 13", "12 13"),
        ("$12 $ 13 $ .50", "12 13 0.5"),
        ("12 EUR -13 EUR", "12 -13"),
        ("USD 2024\n12\n14", "12 14"),
        ("“12”, “5”", "12 5"),
        ("name,kg\na,1\n”b,3\nc,4\n“d,5", "1 3 4 5"),
        ('kg,name\n1,a\n3,"two\nlines"\n4,c', "1 3 4"),
        ("2,50 € 13,05 €", "2.5 13.05"),
        ("1\u00a0250,50; 80,50", "1250.5 80.5"),
        ("1 250; 80", "1250 80"),
        ("1'250.50\n80", "1250.5 80"),
        ("5 −3 0 9", "5 -3 0 9"),
        ("(12.50)\n3\n4-\n(1)", "-12.5 3 -4 -1"),
        ("1e3 2.5e2", "1000 250"),
        ("36893488147419103233 36893488147419103232 5", f"{2**65 + 1} {2**65} 5"),
        ("name,amount\nrent,120\nfood,300", "120 300"),
        ("rent,120\nfood,300", "120 300"),
        ("id,amount\n1,100.50\n2,200.25", "100.5 200.25"),
        ("id;amount\n1;2,75\n2;4,50", "2.75 4.5"),
        ("sep=;\nname;amount\na;5\nb;8", "5 8"),
        ('name,amount\n"Smith, J","1,200.50"\nLee,8', "1200.5 8"),
        ('"amount"\n"12"\n"5"', "12 5"),
        ("date,amount\n2024-01-05,12\n2024-01-06,5", "12 5"),
        ("date;amount\n05.01.2024;12\n06.01.2024;5", "12 5"),
        ("Report 2024,,\n,,\n,name,amount\n,a,12\n,b,5\n,Total,17", "12 5"),
        ("| name | kg |\n|---|---|\n| a | 12 |\n| b | 5 |", "12 5"),
        ('{"items": [0.1, 2, "3.50"]}', "0.1 2 3.5"),
        ('{"weights": [1.125, 2.375]}', "1.125 2.375"),
        ('[{"name": "a", "kg": 12}, {"name": "b", "kg": 5}]', "12 5"),
    ],
)
def test_reads_what_people_type(text, items):
    assert read_items(text).items == amounts(items)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("52, 4O, 30", "Item 2, “4O”"),
        ("4O\n52\n30", r"Item 1 \(line 1\), “4O”"),
        ("52 x 30\n1 2 3", "Several columns|“x”"),
        ("12\nn/a\n5", "line 2"),
        ("weight\nNaN\n12\n5", r"line 2\), “NaN”"),
        ("weight\n#DIV/0!\n12\n5", r"line 2\), “#DIV/0!”"),
        ("weight\nabout 7\n12\n5", "[Ll]ine 2"),
        ("rent,n/a\nfood,12\nbus,5", r"line 1\), “n/a”"),
        ("name,day,kg\na,2024-01-05,ca. 7\nb,2024-01-06,12\nc,2024-01-07,5", "“ca. 7”"),
        ('kg,name\n1,a\n3,"b\n4,c\n', "Line 3 has an open quote"),
        ('kg,name\n1,a\n3,b\n"', "Line 4 has an open quote"),
        ('name,kg\na,1\nb,"12\n34"\nc,5', "is not a number"),
        ("2² 5", "“2²”"),
        ("5% 3", "“5%”"),
        ("  ", "no items.*52, 40"),
        ("[]", "no items"),
        ("1.23457E+17\n5", "rounded"),
        ("9" * 1001, "1,000 digits"),
        ("1e9999", "1,000 digits"),
        ('{"items": [1e999999999]}', "digits"),
        ("[" * 100_000, "nested"),
        ('{"items": [1, true]}', "“True”"),
        ('{"items": [1, null]}', "“null”"),
        ('{"items": [1, ', "not valid JSON"),
        ("id,weight\n1,12 kg\n2,5 kg", "row numbers"),
    ],
)
def test_names_what_it_cannot_read(text, message):
    with pytest.raises(InputError, match=message):
        read_items(text)


@pytest.mark.parametrize(
    ("text", "hints", "items"),
    [
        ("1,200\n3,400", {"numbers": "point"}, "1200 3400"),
        ("1,200\n3,400", {"numbers": "comma"}, "1.2 3.4"),
        ("1,200\n3,400", {"numbers": "list", "column": "all"}, "1 200 3 400"),
        ("1.200 3.400", {"numbers": "comma"}, "1200 3400"),
        ("1,100.50\n2,200.25", {"numbers": "list", "column": "2"}, "100.5 200.25"),
        ("1 200,50\n80,50", {"numbers": "spaces"}, "1200.5 80.5"),
        ("price,weight\n3,12\n9,5", {"column": "Weight"}, "12 5"),
        ("price,weight\n3,12", {"column": "2"}, "12"),
        ("1 52\n2 40\n3 30", {"column": "2"}, "52 40 30"),
        ('{"a": [1, 2], "b": [3, 4]}', {"column": "b"}, "3 4"),
    ],
)
def test_asks_when_in_doubt_and_takes_the_answer(text, hints, items):
    with pytest.raises(AmbiguousError) as asked:
        read_items(text)
    assert {choice.option for choice in asked.value.choices} <= hints.keys()
    assert read_items(text, Hints(**hints)).items == amounts(items)


def test_a_question_about_spaces_does_not_speak_of_commas():
    with pytest.raises(AmbiguousError, match="spaces separate numbers") as asked:
        read_items("1 250\n2 300")
    assert "comma" not in str(asked.value)


def test_says_what_it_passed_over():
    notes = read_items("Week 3\nname,kg\na,12\nb,\nc,5\nTotal,17").notes
    assert notes == [
        "skipped “Week 3”, “name kg” above the numbers",
        "skipped the total on line 6",
        "took column “kg”",
        "skipped 1 row with nothing in that column",
    ]


@pytest.mark.parametrize(
    ("items", "text", "target"),
    [
        ("9 4", "E = 13", "13"),
        ("$310.25\n$1,089.25", "$1,399.50", "1399.5"),
        ("2,75; 4,50", "7,25", "7.25"),
        ("1.250,00 €\n80,50 €", "1.330", "1330"),
        ("0.125 0.5", "1.250", "1.25"),
        ("900 400", "1,300", "1300"),
        ("900 400", "1 300", "1300"),
        ("5 -3", "−3", "-3"),
    ],
)
def test_reads_the_target_like_its_items(items, text, target):
    assert read_target(text, read_items(items)) == Decimal(target)


@pytest.mark.parametrize(
    ("text", "message"), [("", "no target"), ("6 9", "“6 9”"), ("1.300", "two ways")]
)
def test_refuses_a_doubtful_target(text, message):
    with pytest.raises(InputError, match=message):
        read_target(text, read_items("900 400"))


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_reads_files_in_any_encoding(encoding, line_end):
    text = line_end.join(["Café;Preis", "Tee;2,50 €", "", "Müsli; 4,00 € ", ""])
    assert read_file(text.encode(encoding)).items == amounts("2.5 4")


def test_names_files_that_are_not_text():
    with pytest.raises(InputError, match="not a text file"):
        read_file(b"\x89PNG\r\n\x1a\n\0\0")
    with pytest.raises(InputError, match="damaged"):
        read_file(codecs.BOM_UTF16_LE + b"1")


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def test_reads_a_workbook_as_it_is_shown():
    day = datetime.date(2024, 1, 5)
    rows = [["Week 3"], [], ["No", "Day", "Paid"], [1, day, 0.1 + 0.2], [2, day, 1.125]]
    assert read_file(workbook(Notes=[["none"]], Data=rows)).items == amounts("0.3 1.125")


def test_asks_which_sheet():
    data = workbook(A=[[5], [8]], B=[[7], [9]])
    with pytest.raises(AmbiguousError, match="sheets"):
        read_file(data)
    assert read_file(data, Hints(sheet="B")).items == [7, 9]


@pytest.mark.parametrize(
    ("rows", "message"), [([[5], ["=A1+1"], [8]], "formula"), ([[5], [2**60]], "15 digits")]
)
def test_refuses_cells_whose_value_is_lost(rows, message):
    with pytest.raises(InputError, match=message):
        read_file(workbook(A=rows))


def test_refuses_a_workbook_that_unpacks_too_far():
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(21 * 2**20))
    with pytest.raises(InputError, match="unpacks"):
        read_file(out.getvalue())


@pytest.mark.parametrize("separator", [",", " ", "\n"])
def test_holds_to_the_limit_on_items(separator):
    assert len(read_items(separator.join("7" * 50), Hints(most=50)).items) == 50
    for count in (51, 10_000):
        with pytest.raises(InputError, match="limit of 50 items"):
            read_items(separator.join("7" * count), Hints(most=50))


@given(
    st.lists(st.integers(-(10**25), 10**25), min_size=3), st.sampled_from([", ", " ", "\n", ";"])
)
def test_whole_numbers_come_back_as_typed(items, separator):
    assert read_items(separator.join(map(str, items))).items == items


@given(st.text() | st.text("0123456789.,; \t\n\"'-$€()[]{}:eE=#|a"))
def test_any_text_gives_items_or_our_error(text):
    try:
        reading = read_items(text)
        target = read_target(text, reading)
    except InputError:
        return
    assert all(isinstance(x, int | Decimal) for x in [*reading.items, target])


@given(st.sampled_from([b"", b"PK\3\4", codecs.BOM_UTF16_LE, b'{"items":']), st.binary())
def test_any_file_gives_items_or_our_error(start, rest):
    try:
        reading = read_file(start + rest)
    except InputError:
        return
    assert reading.items
