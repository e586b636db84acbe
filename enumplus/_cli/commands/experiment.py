"""`enumplus experiment`."""

import click
from tqdm import tqdm

from enumplus._cli.streams import output_option, writing
from enumplus._experiments.catalogue import EXPERIMENTS
from enumplus._experiments.sweep import DEFAULT_RUNS, DEFAULT_SEED, cases_of, rows_csv, sweep
from enumplus._experiments.verdicts import verdict


@click.command(epilog="\b\n" + "\n".join(f"{n:<10} {e.title}" for n, e in EXPERIMENTS.items()))
@click.argument("name", type=click.Choice(list(EXPERIMENTS)), metavar="NAME")
@click.option("--runs", default=DEFAULT_RUNS, help="Instances for each point.")
@click.option("--seed", default=DEFAULT_SEED, help="The first seed.")
@output_option("The CSV file to write; - is stdout.")
def experiment(name: str, runs: int, seed: int, output: str) -> None:
    """Test one of the preprint's claims on seeded instances. NAME is one of those below."""
    cases = cases_of(name, runs, seed)
    with writing(output) as stream:
        batches = tqdm(sweep(name, cases), total=len(cases), leave=False, disable=None)
        rows = [row for batch in batches for row in batch]
        stream.write(rows_csv(rows))
    about = EXPERIMENTS[name]
    findings = list(about.judge(rows))
    measured = "".join(f"\n  {finding}" for finding in findings)
    report = f"Claim: {about.claim}\nMeasured:{measured}\nVerdict: {verdict(findings)}"
    click.echo(f"{report}\nTheory: {about.theory}\nMethod: {about.method}", err=output == "-")
