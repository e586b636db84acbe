"""Lists among other numbers, as programs, judges and textbooks write them."""

from decimal import Decimal

import pytest

from enumplus._errors import AmbiguousError, InputError
from enumplus._input.reader import Hints, read_items


def read(text, **hints):
    reading = read_items(text, Hints(**hints))
    return reading.items, reading.target


@pytest.mark.parametrize(
    "text",
    [
        "[3,4,5]\n9\n",
        "9\n[3, 4, 5]",
        "3\n[3, 4, 5]\n9",
        "3, 4, 5\n9",
        "9\n3 4 5",
        "3 9\n3 4 5\n",
        "9 3\n3 4 5",
        "3 9\n3\n4\n5",
        "3,9\n3,4,5",
        "3\n3 4 5\n9",
        "3\n9\n3 4 5",
        "nums = [3,4,5]\ntarget = 9",
        "S = [3, 4, 5], k = 9",
        "b: [3, 4, 5]\nc: 9",
        "n = 3;\ncoins = [3, 4, 5];\ntotal = 9;",
        "k = 2, target = 9, a = [3, 4, 5]",
        "int a[] = {3, 4, 5};\nint n = 3;\nint sum = 9; // goal",
        "#include <stdio.h>\n#define N 3\n#define TARGET 9\nint a[N] = {3, 4, 5};",
        "#define MAX 100\n#define TARGET_SUM\t9 // to reach\nint a[MAX] = {3, 4, 5};",
        "#define TARGET (9)\nint a[] = {3, 4, 5};\nint main(void) {\n  return 0;\n}",
        "# define CAPACITY 9UL /* kg */\nint a[] = {3, 4, 5};",
        "x <- c(3, 4, 5)\nt <- 9",
        "Input: nums = [3,4,5], target = 9\nOutput: [1,2]\nExplanation: 4 + 5 = 9",
        "Example 1:\n\nInput: set[] = {3, 4, 5}, sum = 9\nOutput: True",
        r"$S = \{3, 4, 5\}$, $t = 9$",
        "Given the set {3, 4, 5} and sum 9.",
        "n=3, m=9, w[1:3]={3,4,5}",
        "n = 3, (w1, w2, w3) = (3, 4, 5), m = 9",
        "subset_sum([3, 4, 5], 9)",
        "isSubsetSum([3, 4, 5], 3, 9)",
        "[[3, 4, 5], 9]",
        "{'items': [3, 4, 5], 'target': 9}",
        '{"weights": [3, 4, 5], "capacity": 9, "id": 7}',
        '{"items": [3, 4, 5], "capacity": 12, "target": 9}',
        "A = 3 4 5, t = 9",
        "Items:\n3 4 5\nTarget:\n9",
        "Target: 9\n3\n4\n5",
        "3\n4\n5\ntarget = 9",
        "Week 3\n\nTarget: 9\n3\n4\n5",
        "Target: 9\nname,kg\na,3\nb,4\nc,5",
        "x1 = 3\nx2 = 4\nx3 = 5\ntarget = 9",
        "3\n4\n5\nsum = 9",
        "N=3 K=9\n3 4 5",
        "limit = 90\nt = 9\n3 4 5\ngoal = 9",
        "{3, 4, 5} -> 9",
        "w1 = 3, w2 = 4, w3 = 5, W = 9",
        "3 4 5\ntarget 9",
        "items: list[int] = [3, 4, 5]\ntarget: int = 9",
        "Is there a subset of {3, 4, 5} that sums to 9?",
        "items:\n  - 3\n  - 4\n  - 5\ntarget: 9",
    ],
)
def test_finds_the_target_beside_the_items(text):
    assert read(text) == ([3, 4, 5], 9)


@pytest.mark.parametrize(
    "text",
    [
        "vector<int> seats = {3, 4,\n                     5};\n",
        "std::array<long, 3> a{3LL,\n\t4LL,\n\t5LL};",
        "int[] a = new int[]{3, 4, 5};",
        "List<Integer> a = Arrays.asList(3, 4, 5);",
        "let a = vec![3, 4, 5];",
        "a := []int{3, 4, 5}",
        "c(3,4,5)",
        "w[1:3] = {3, 4, 5}",
        "key = [0x3, 0x04, 0X5]",
        "np.array([3., 4., 5.], dtype=np.float64)",
        "[np.int64(3), np.int64(4), Decimal('5')]",
        "['3' '4' 5]",
        "a = [\n  3, # one\n  4,\n  5,\n]",
        "3\n3 4 5",
        "3\n4\n5\nTotal: 12",
        "Item,Amount\nPens,3\nInk,4\nSubtotal,7\nTape,5\n",
        "Item,Amount\nPens,3\nTotal,3\nInk,4\nTape,5\nTotal,9",
        "Item,Amount\nShell,3\nTotal,4\nEsso,5",
        "age,count\n<5,3\n>5,4\nany,5",
        "Rent (2 months);3\nPens (2, 3);4\n[1] tea;5",
        "nums = [3, 4, 5]\ntarget = sum(nums) // 2",
        "int a[] = {3, 4, 5};\nint target = sum / 2;",
        "int a[] = {3, 4, 5};\nint i = 0;",
        "(3) [3, 4, 5]",
        "Shop,Paid\nBakery,3\nStation Total,4\nColgate Total,5",
        "Konto:;DE12 3456 7890\n\nTag;Text;Betrag\n1.3.2024;a;3\n2.3.2024;b;4\n3.3.2024;c;5",
        "gas 3\nA1 4\nbus 5\nSum 12",
        "Plan A: 3\nPlan B: 4\nTea 5",
        "Top 10 items\na: 3\nb: 4\nc: 5",
        "[1] tea 3\n[2] ink 4\n[3] bus 5",
        "Pens [2, 3];3\nInk;4\nTape;5",
        "time,kg\n10:30,3\n11:00,4\n11:30,5",
    ],
)
def test_finds_no_target_where_there_is_none(text):
    assert read(text) == ([3, 4, 5], None)


@pytest.mark.parametrize(
    ("text", "items", "target"),
    [
        ("$(12.50)\n$300.00", ["-12.5", 300], None),
        ("(12.50)\n300", ["-12.5", 300], None),
        ("Unit price\n(12)", [-12], None),
        ("[¥500, ¥300]", [500, 300], None),
        ("71 807 472; 233 876", [71807472, 233876], None),
        ("A = {1, 2}, E = 105,533,397", [1, 2], 105533397),
        ("[1.200.000, 5]", [1200000, 5], None),
        ("[0x1f, 0xA4]", [31, 164], None),
        ("1,2,3 400,500", [1, 2, 3, 400, 500], None),
        ("2 340\n10\n30", [10, 30], 340),
        ("3 100\n4 800 120", [4, 800, 120], 100),
        ("S = 100 200 300\nk = 1,200", [100, 200, 300], 1200),
        ("3\n10\n30\n60", [3, 10, 30, 60], None),
    ],
)
def test_reads_the_numbers_as_they_are_meant(text, items, target):
    assert read(text) == (list(map(Decimal, items)), target)


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("300.00 CR\n12.50\n40.00", "300.00 CR"),
        ("1,200.50 CR\n12.50", "1,200.50 CR"),
        ("12 kg\n5\n8", "12 kg"),
        ("$300 rent\n12\n5", "$300 rent"),
        ("5%\n3\n4", "5%"),
        ("USD 300\n12\n14", "USD 300"),
        ("refund 12.50\n3.00\n4.00", "refund 12.50"),
        ("52 x 30\n1\n2", "52 x 30"),
        ("rent,12 kg\nfood,5\nbus,7", "12 kg"),
        ("2024-01-05,ca. 7\n2024-01-06,5\n2024-01-07,7", "ca. 7"),
        ("a,12\n7\nc,5", "7"),
        ("12 kg, 5 kg", "12 kg"),
        ("A = 52, x, 30\nt = 5", "x"),
        ("nums = [3, x, 5]\ntarget = 5", "x"),
        ("[x, 3, 4]\n11", "[x, 3, 4]"),
        ("nums = [3, 4, 5\ntarget = 5", "nums = [3, 4, 5"),
        ("3, 4, 5]", "3, 4, 5]"),
        ("[3, 4, 5]\n[5, 6, 7]", "5, 6, 7"),
        ("[3, 5] 9 11", "9"),
        ("[3, 5]\n1O", "1O"),
        ("[3, 5]\ntarget = 24 // 2", "// 2"),
        ("rent, 12 apples\ntea, 4\nbus, 5", "12 apples"),
        ("ca. 7\n4\n5", "ca. 7"),
        ("{3, 4, 12.50*}, k = 7", "12.50*"),
        ("name,kg\napple,3\npear,4\n\nname,kg\nplum,5\nfig,6", "kg"),
        ("[0] * 5", "* 5"),
        ("range(1, 10)", "range(1, 10)"),
        ("{1, 2, ..., 10}", "..."),
    ],
)
def test_what_is_in_the_way_is_quoted_whole(text, cell):
    with pytest.raises(InputError) as refused:
        read(text)
    assert f"“{cell}”" in str(refused.value)


@pytest.mark.parametrize(
    ("text", "choice", "items", "target"),
    [
        ("100, 200 300", ("numbers", "point"), [100, 200, 300], None),
        ("100, 200 300", ("numbers", "spaces"), [100, 200300], None),
        ("100; 200 300", ("numbers", "point"), [100, 200, 300], None),
        ("2 7\n6\n1.000", ("numbers", "comma"), [6, 1000], 7),
        ("3 4 5\n9", ("column", "row"), [3, 4, 5], 9),
        ("3 4 5\n9", ("column", "all"), [3, 4, 5, 9], None),
        ("1\n3 9\n3 4 5", ("skip", "1"), [3, 4, 5], 9),
        ("1\n3\n3 4 5\n9", ("skip", "1"), [3, 4, 5], 9),
        ("Item\t2024\nRent\t1200\nGas\t45", ("lines", "2-3"), [1200, 45], None),
        ("4 9\n3 4 5", ("skip", "2"), [3, 4, 5], None),
        ("w = [3, 4]\nv = [5, 6]\nW = 4", ("column", "v"), [5, 6], 4),
    ],
)
def test_asks_between_readings(text, choice, items, target):
    with pytest.raises(AmbiguousError) as asked:
        read(text)
    assert choice in [offer[:2] for offer in asked.value.choices]
    option, value = choice
    assert read(text, **{option: int(value) if option == "skip" else value}) == (items, target)


@pytest.mark.parametrize(
    ("text", "hints"),
    [
        ("3\n9\n3\n4\n5", {"skip": 2}),
        ("3 9 3 4 5", {"skip": 2}),
        ("3 9\n3 4 5", {"skip": 2}),
        ("3\n[3, 4, 5]", {"skip": 1}),
        ("name,kg\ncapacity,9\na,3\nb,4\nc,5", {"skip": 1}),
        ("3 9\n60 3\n10 4\n20 5", {"skip": 2, "column": "2"}),
    ],
)
def test_skips_leading_numbers(text, hints):
    assert read(text, **hints) == ([3, 4, 5], None)


def test_an_unquoted_comma_does_not_cut_an_amount():
    with pytest.raises(InputError, match="a cell too many"):
        read("name,amount\nrent,1,200.00\nfood,85.40\ngas,40.00", column="2")


def test_a_second_offer_to_skip_adds_to_the_first():
    with pytest.raises(AmbiguousError) as asked:
        read("1\n7 9\n3 4 5", skip=1)
    assert asked.value.choices[0][:2] == ("skip", "3")


def test_accounts_for_every_number():
    reading = read_items("n = 3, seed = 7\na = [3, 4, 5]\ntarget = 9")
    assert reading.notes_for(9) == [
        "the text’s own count agrees",
        "skipped “seed = 7”",
        "took the text’s target, 9",
    ]
    assert reading.notes_for(8)[-1] == "passed over the text’s target, 9"


@pytest.mark.parametrize("name", ["N", "MAX_SUM", "MAX_TARGET", "TARGET_COUNT"])
def test_a_macro_that_sizes_an_array_is_no_target(name):
    assert read(f"#define {name} 100\nint a[] = {{3, 4, 5}};") == ([3, 4, 5], None)


@pytest.mark.parametrize("formula", ["(3 * 4)", "3 + 9", "(1 << 4)"])
def test_a_macros_formula_is_no_target(formula):
    assert read(f"#define TARGET {formula}\nint a[] = {{3, 4, 5}};") == ([3, 4, 5], None)
