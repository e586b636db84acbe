"""The answer of a textbook algorithm, as a sentence."""

from decimal import Decimal

from enumplus._run.recorded import Recorded
from enumplus._scene.answer import TRY_AUTO, answer_of_sums
from enumplus._text import counted, equation, number
from enumplus._textbook.recording import problem_of, settings_of
from enumplus._textbook.running import UNITS

_SOLUTIONS_NAMED = 4


def answer_of_run(recorded: Recorded, most: int | None = None) -> str:
    """A textbook algorithm's answer, which covers the steps that were not kept too."""
    book, problem, settings = recorded.textbook, problem_of(recorded), settings_of(recorded)
    assert book
    target = problem.given_target
    subsets = [[problem.given[i] for i in subset] for subset in book.subsets[:_SOLUTIONS_NAMED]]
    lead = ""
    if not book.complete:
        work = work_in_words(book.work, settings.algorithm)
        lead = f"Stopped after {work}. " if recorded.nodes else f"Too much to finish: {work}. "
    if book.status == "undecided":
        return f"{lead}It is undecided. {TRY_AUTO}"
    if not subsets:
        return f"{lead}No subset sums to {number(target)}{book.by and f', as {book.by} shows'}."
    if settings.all and not book.by:
        count = len(book.subsets)
        listed = "; ".join(equation(target, subset, most) for subset in subsets)
        more = f"; and {count - len(subsets):,} more" * (count > len(subsets))
        extent = "in all" if book.complete else "so far"
        zeros = ", zeros aside" * (len(problem.items) < len(problem.given))
        return f"{lead}Found {counted(count, 'solution')} {extent}{zeros}: {listed}{more}."
    return lead + answer_of_sums(problem, [(target, subsets[0])], most, book.by)


def work_in_words(work: int, algorithm: str) -> str:
    """A textbook algorithm's work, with its unit.

    >>> work_in_words(80, "table"), work_in_words(2**100, "meet")
    ('80 cells', 'about 1.3e30 sums')
    """
    if work < 10**15:
        return counted(work, UNITS[algorithm])
    return f"about {Decimal(work):.1e} {UNITS[algorithm]}s".replace("+", "")
