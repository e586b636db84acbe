"""The experiments: what is claimed, what is run, what is plotted, and how it is judged."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from enumplus._experiments import measures, verdicts
from enumplus._experiments.measures import BUDGET, MODULAR_BUDGET, Case, Measurement
from enumplus._experiments.summary import Row
from enumplus._experiments.verdicts import Finding, lemma_1, proposition_1

_SHORT, _STATED, _LONG = "m = 2·log₂ n", "Proposition 4’s density, c = 4", "m = 2n"


@dataclass(frozen=True)
class Panel:
    """One plot. `references` are curves that the preprint predicts."""

    name: str
    title: str
    x: str
    y: str
    references: Mapping[str, Callable[[float], float]] = field(default_factory=dict)
    log_x: bool = False
    log_y: bool = True
    is_share: bool = False


@dataclass(frozen=True)
class Experiment:
    """Only `judge` speaks of what was measured. `theory` is true whatever the rows say."""

    title: str
    claim: str
    cases: Sequence[Case]
    measure: Callable[[Case], Iterator[Measurement]]
    panels: Sequence[Panel]
    judge: Callable[[Sequence[Row]], Iterator[Finding]]
    theory: str
    method: str = f"Uniform items, target S/2, at most {BUDGET:,} expansions a run."


def _short_items(n: int) -> Case:
    return Case(n, round(2 * math.log2(n)), _SHORT)


EXPERIMENTS = {
    "density": Experiment(
        "The hard region",
        "Hardness varies greatly with the density d = n/m, and one algorithm can solve every "
        "density efficiently.",
        [Case(20, bits) for bits in (5, 7, 10, 13, 15, 17, 19, 21, 24, 30, 40)],
        measures.density,
        [
            Panel("work", "Work, 20 items", "density n/m", "expansions", log_x=True),
            Panel("solvable", "Solvable", "density n/m", "share", log_x=True, is_share=True),
        ],
        verdicts.density,
        "Above a density of about 1, solutions are plentiful and the search can stop early. Below "
        "it there is seldom one, and the search must fill its tables to prove that.",
    ),
    "tables": Experiment(
        "Size of V[k]",
        "V[k] holds fewer than min(2ᵏ⁻¹, 2ⁿ⁻ᵏ⁺¹) bounds (Lemma 1), so at most 2^(n/2+1) are "
        "stored in all (Proposition 1).",
        [Case(n, 2 * n + 8, "by level" if n == 20 else "") for n in range(4, 25, 2)],
        measures.tables,
        [
            Panel("levels", "By level, 20 items", "level k", "bounds", {"Lemma 1": lemma_1}),
            Panel(
                "total",
                "In all",
                "items n",
                "bounds",
                {
                    "Proposition 1": proposition_1,
                    "Lemma 1, summed": lambda n: 3 * 2 ** (n / 2) - 3,
                },
            ),
        ],
        verdicts.tables,
        "Level k has at most 2ᵏ⁻¹ nodes, and its sums have fewer than 2ⁿ⁻ᵏ⁺¹ gaps. For even n "
        "Lemma 1 sums to 3·2^(n/2) − 3, which is more than Proposition 1 allows.",
        "Uniform items of 2n + 8 bits, target S/2.",
    ),
    "heuristic": Experiment(
        "Heuristic and bounds",
        "The heuristic reaches a solution sooner, and block bounds prune branches that an "
        "ordinary search must visit.",
        [
            *(Case(n, 20, "orders") for n in (30, 45, 60, 80, 100)),
            *(Case(n, 24, "pruning") for n in (8, 11, 14, 17, 20)),
        ],
        measures.heuristic,
        [
            Panel("orders", "Order of branches, 20-bit items", "items n", "expansions"),
            Panel("pruning", "Pruning, 24-bit items", "items n", "expansions"),
        ],
        verdicts.heuristic,
        "The heuristic steers the residual to where sums are densest, which improves its chances "
        "and guarantees nothing. At the target S/2 the two fixed orders nearly mirror each other. "
        "Large residuals seldom repeat, as a memo needs, but often share a gap.",
    ),
    "growth": Experiment(
        "Growth with n",
        "Expected time is O(n log n) when the density is at least c·√n / log n (Proposition 4).",
        [
            *(_short_items(n) for n in (16, 64, 256, 1024, 4096, 16384)),
            *(Case(n, round(n**0.5 * math.log2(n) / 4), _STATED) for n in (16, 32, 64, 128, 256)),
        ],
        measures.growth,
        [
            Panel(
                "growth",
                "Work",
                "items n",
                "expansions",
                {"n·log₂ n": lambda n: n * math.log2(n)},
                log_x=True,
            )
        ],
        verdicts.growth,
        "The proof supports items of about 2·log₂ n bits. The stated density allows √n·log₂ n / c "
        "bits, which it does not cover.",
    ),
    "sums": Experiment(
        "Distinct sums",
        "Random items have O(n⁴) distinct subset sums (Lemma 3), so the average time is "
        "polynomial (Proposition 3).",
        [case for n in range(4, 23, 2) for case in (Case(n, 2 * n, _LONG), _short_items(n))],
        measures.distinct_sums,
        [Panel("sums", "Distinct sums", "items n", "sums", {"n⁴": lambda n: n**4})],
        verdicts.distinct_sums,
        "There cannot be more sums than S + 1, which keeps them few for small items. For large "
        "items nearly all 2ⁿ sums are expected to differ, and 2ⁿ passes n⁴ after n = 16.",
        "Uniform items.",
    ),
    "winners": Experiment(
        "Which algorithm wins",
        "EnumPlus has a considerable advantage over earlier exact algorithms.",
        [Case(n, bits) for n in (8, 16, 24, 32, 64, 128) for bits in (8, 14, 20, 26, 32, 48)],
        measures.winners,
        [
            Panel(
                "map",
                "The fastest by estimate, and how many times as long EnumPlus takes",
                "items n",
                "bits m",
            )
        ],
        verdicts.winners,
        "A bitset’s work grows with the target, and a meet in the middle’s with 2^(n/2). The core "
        "method and differencing (the main step of method=auto) first reduce the items to a few "
        "dozen numbers, as the preprint itself proposes.",
        "Uniform items, target S/2. Work is counted, then weighed by what a unit of it costs in "
        f"our Python, up to the time of {BUDGET:,} EnumPlus nodes.",
    ),
    "modular": Experiment(
        "Against DenseSSP",
        "EnumPlus reaches lower densities than DenseSSP: for the same n, it solves longer items.",
        [Case(n, 72) for n in (64, 256, 1024, 4096, 16384, 65536)],
        measures.modular,
        [Panel("reach", "The largest m solved", "items n", "bits m", log_x=True, log_y=False)],
        verdicts.modular,
        "DenseSSP works modulo 2ᵐ. Ours is a pairing method after it, not its authors’ exact "
        "algorithm: each round halves the numbers and settles log₂(n)/2 bits, so its reach grows "
        "like (log n)². EnumPlus seeks the congruent target nearest to S/2, and on a fixed budget "
        "its reach grows like log n.",
        "Uniform items modulo 2ᵐ, with m found by bisection. EnumPlus has n + "
        f"{MODULAR_BUDGET:,} expansions, and pairing handles about 2n numbers.",
    ),
}
