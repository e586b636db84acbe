"""What is read from a source, and that changing it moves no line. No compiler is needed."""

import re

import pytest

from enumplus._programs.compiled.edits import build_in, changes
from enumplus._programs.compiled.outlining import Outlined
from enumplus._programs.compiled.probes import Prober
from enumplus._programs.compiled.source import Source
from enumplus._programs.compiled.syntax import Rewrite, parse
from enumplus._programs.compiled.tidying import tidied
from tests.languages.compilers import LANGUAGES, samples, source_of

SAMPLES = [name for language in LANGUAGES for name in samples(language)]
LOOP = "for (int i = 0; i < n; i++)"


def outline(code, language):
    return Outlined(Source(code, language)).outline


def is_within(short, long):
    rest = iter(long)
    return all(each in rest for each in short)


@pytest.mark.parametrize("name", SAMPLES)
def test_probes_only_add_to_each_line(name):
    source = Source(source_of(name), name.rpartition(".")[2])
    rewrite = Rewrite(source.code)
    Prober(source, rewrite, list(Outlined(source).sites.values())).watch()
    assert "enumplus" in str(rewrite)
    for before, after in zip(source.code.split("\n"), str(rewrite).split("\n"), strict=True):
        assert is_within(before, after)


@pytest.mark.parametrize("name", SAMPLES)
def test_an_edit_changes_its_own_line_and_still_parses(name):
    code, language = source_of(name), name.rpartition(".")[2]
    source = Source(code, language)
    made = changes(source)
    assert made
    for edit in made:
        edited = code[: edit.span[0]] + edit.text + code[edit.span[1] :]
        pairs = enumerate(zip(code.split("\n"), edited.split("\n"), strict=True), 1)
        assert [number for number, (old, new) in pairs if old != new] == [edit.line]
        assert parse(tidied(edited, language), language).has_error == source.root.has_error
    build_in(source, rewrite := Rewrite(source.code), list(made.values()))
    assert str(rewrite).count("\n") == source.code.count("\n")


def test_no_edit_is_tried_on_a_program_that_deletes_files():
    code = 'int f(int n) { if (n < 0) unlink("notes"); return n + 1; }'
    assert changes(Source(code, "c")) == {}


@pytest.mark.parametrize(
    ("language", "body", "layout"),
    [
        ("c", f'scanf("%d %d", &k, &n); {LOOP} scanf("%d", a + i);', "target n / items"),
        ("c", f'scanf("%d", &n); {LOOP} scanf("%d", &a[i]);', "n / items"),
        (
            "cpp",
            f"cin >> n; {LOOP} {{ cin >> x; v.push_back(x); }} cin >> k;",
            "n / items / target",
        ),
        ("cpp", "cin >> m >> k; vector<int> v(m); for (auto &x : v) cin >> x;", "n target / items"),
        ("cpp", "cin >> k; while (cin >> x) v.push_back(x);", "target / items"),
        (
            "cpp",
            f"cin >> t; while (t--) {{ cin >> n >> k; {LOOP} cin >> a[i]; }}",
            "1 / n target / items",
        ),
        (
            "cpp",
            f"cin >> n; {LOOP} cin >> a[i]; cin >> q; while (q--) {{ cin >> k; }}",
            "n / items / 1 / target",
        ),
        (
            "java",
            f"n = in.nextInt(); {LOOP} a[i] = in.nextInt(); k = in.nextInt();",
            "n / items / target",
        ),
        (
            "java",
            f"n = Integer.parseInt(r.readLine()); k = Integer.parseInt(r.readLine()); "
            f"{LOOP} a[i] = Integer.parseInt(r.readLine());",
            "n / target / each",
        ),
        (
            "java",
            'String[] p = in.nextLine().split(","); '
            "for (int i = 0; i < p.length; i++) a[i] = Integer.parseInt(p[i]); k = in.nextInt();",
            "commas / target",
        ),
    ],
)
def test_the_layout_follows_from_what_each_number_is_used_for(language, body, layout):
    code = f"int main() {{ {body} }}"
    if language == "java":
        code = f"class A {{ static void main(String[] x) {{ use(System.in); {body} }} }}"
    found = outline(code, language)
    assert found.reads_input
    assert found.layouts == (layout,)


def test_a_loop_that_always_reads_ten_items_is_known():
    code = 'int main() { scanf("%d", &k); for (i = 1; i <= 10; i++) scanf("%d", &a[i]); }'
    assert (outline(code, "c").layouts, outline(code, "c").length) == (("target / items",), 10)


def test_a_helper_that_reads_is_followed():
    code = """
    int next() { int x; scanf("%d", &x); return x; }
    void fill(int *a, int size) { for (int i = 0; i < size; i++) a[i] = next(); }
    int main() { int goal = next(); int m = next(); int a[m]; fill(a, m); }
    """
    assert outline(code, "c").layouts == ("target / n / items",)


def test_a_site_knows_the_constants_that_it_passes():
    [site] = outline(source_of("first_column.cpp"), "cpp").sites
    assert [(each.name, each.value) for each in site.arguments] == [
        ("arr", (2, 3, 7, 8, 10)),
        ("n", 5),
        ("sum", 11),
    ]


def test_parameters_are_described_by_their_use():
    function = outline(source_of("Keys.java"), "java").functions[1]
    described = [(p.name, p.shape, p.change, set(p.offsets)) for p in function.parameters]
    assert described == [
        ("arr", "list", "", set()),
        ("n", "number", "shrinks", {-1}),
        ("sum", "number", "shrinks", set()),
    ]
    assert (function.callee, function.shared) == ("new Keys().search", {"known"})


def test_a_loop_in_a_macro_is_written_out_but_not_in_a_string():
    macro = "#define rep(i, n) for (int i = 0; i < (n); i++)\n"
    code = macro + 'void f() { rep(k, g(2, 3)) puts("rep(a, b)"); }'
    assert re.search(r'k < \(g\(2, 3\)\); k\+\+\) puts\("rep\(a, b\)"\)', tidied(code, "cpp"))
