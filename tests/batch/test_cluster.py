"""Batches on a real Dask cluster: two worker processes on the loopback address."""

import os
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest

from santei import evaluate_many
from support import cli, problems

distributed = pytest.importorskip("distributed")
dd = pytest.importorskip("dask.dataframe")


@pytest.fixture(scope="module")
def client():
    options = {"host": "127.0.0.1", "dashboard_address": None, "worker_dashboard_address": "127.0.0.1:0"}
    options["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, processes=True, **options) as cluster,
        distributed.Client(cluster) as client,
    ):
        yield client


def portfolio(projects, first=0):
    """Three years of each project, sorted by year; every seventh project has a value out of range."""
    number = np.tile(np.arange(first, first + projects), 3)
    return pd.DataFrame(
        {
            "project": [f"{each:06}" for each in number],
            "year": np.repeat([2025, 2026, 2027], projects),
            "S [kg/yr]": number * 8000.0,
            "share": np.where(number % 7 == 6, 2.0, 1.0),
        }
    )


@pytest.mark.parametrize("has_years", [True, False])
def test_a_dask_frame_gives_a_dask_frame_in_the_same_order(client, plant, has_years):
    frame = portfolio(20).set_axis(np.arange(60)[::-1] // 2)
    frame = frame if has_years else frame.drop(columns="year")
    base = {"kind": "heap" if has_years else "closed"}
    lazy = evaluate_many(plant, dd.from_pandas(frame, npartitions=4, sort=False), base, columns=["lawful"])
    found = lazy.compute()
    assert list(found.index) == list(frame.index)
    assert list(found["project"]) == list(frame["project"])
    assert list(found.columns) == list(lazy.columns) == [*frame, "R [t/yr]", "lawful", "error", "warnings"]
    expected = frame["S [kg/yr]"] / 1000 * (2 - 0.5 ** (frame["year"] - 2025) if has_years else 1)
    np.testing.assert_array_equal(found["R [t/yr]"], expected.where(frame["share"] == 1))
    assert list(found["error"].notna()) == list(frame["share"] == 2)


def test_a_wrong_header_is_refused_before_any_work(plant):
    frame = dd.from_pandas(pd.DataFrame({"shar": [1.0]}), npartitions=1)
    assert problems(evaluate_many, plant, frame)[0].code == "unknown-name"


def test_without_dask_the_way_out_is_told(plant_file, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    finished = cli(
        "batch", plant_file, tmp_path / "in.csv", "-o", tmp_path / "out.csv", "--scheduler", "unused"
    )
    assert finished.status == 1
    assert "pip install 'santei[dask]'" in finished.err


def test_a_workers_refusal_is_told_as_a_local_one(client, plant_file, tmp_path):
    (tmp_path / "in.csv").write_text("S,shar\n1,1\n")
    arguments = ["batch", plant_file, tmp_path / "in.csv", "-o", tmp_path / "out.csv"]
    assert cli(*arguments, "--scheduler", client.scheduler.address) == cli(*arguments)
    assert [file.name for file in tmp_path.iterdir()] == ["in.csv"]


def test_the_output_is_the_same_though_a_worker_is_killed(client, plant_file, tmp_path):
    (parts := tmp_path / "parts").mkdir()
    for number in range(6):
        portfolio(50, 50 * number).to_csv(parts / f"{number}.csv", index=False)
    (tmp_path / "base.yaml").write_text("kind: heap\n")
    arguments = ["batch", plant_file, parts, "--base", tmp_path / "base.yaml", "-o"]
    here = cli(*arguments, tmp_path / "here")

    def stall_in_mid_file(marker):
        """Make this worker stop with a draft open, so that it is certain to die in the middle of a part."""
        from santei.batch.job import Job

        Job.evaluate = lambda *_: (marker.touch(), time.sleep(600))
        return os.getpid()

    victim, marker = next(iter(client.nthreads())), tmp_path / "stalled"
    process = client.run(stall_in_mid_file, marker, workers=[victim])[victim]
    with ThreadPoolExecutor() as threads:
        running = threads.submit(cli, *arguments, tmp_path / "there", "--scheduler", client.scheduler.address)
        while not (marker.exists() or running.done()):
            time.sleep(0.05)
        os.kill(process, signal.SIGKILL)
        there = running.result()

    assert marker.exists()
    assert there.status == here.status == 1
    assert there.err.splitlines()[-1].endswith("900 rows: 774 computed, 126 failed, 0 with warnings")
    written = [{f.name: f.read_bytes() for f in (tmp_path / name).iterdir()} for name in ("here", "there")]
    assert written[0] == written[1] and len(written[0]) == 6
    assert not list(tmp_path.glob(".santei*"))
