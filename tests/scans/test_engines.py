"""Other engines give the serial result."""

import os
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import pytest
from project import EXAMPLES, run

HERE = Path(__file__).parent
FILES = [*EXAMPLES, HERE / "absent.slha"] * 8


@pytest.fixture(scope="module")
def assert_serial_result(sd, tmp_path_factory):
    serial = sd.scan(FILES, tmp_path_factory.mktemp("serial"), workers=1)

    def check(folder):
        scan = sd.Scan(folder)
        assert scan.complete and scan.failures().num_rows == 8
        assert scan.points() == serial.points() and scan.channels() == serial.channels()

    return check


def test_threads(sd, tmp_path, assert_serial_result):
    assert_serial_result(sd.scan(FILES, tmp_path, workers=5, chunk_size=3).folder)


def test_processes(sd, tmp_path, assert_serial_result):
    with ProcessPoolExecutor(2, get_context("spawn")) as executor:
        assert_serial_result(sd.scan(FILES, tmp_path, executor=executor, chunk_size=7).folder)


def test_dask_cluster_that_loses_a_worker(environment, tmp_path, assert_serial_result):
    # A busy machine must not look like a dead cluster.
    patient = {"DASK_DISTRIBUTED__COMM__TIMEOUTS__TCP": "300s", "DASK_TEMPORARY_DIRECTORY": "dask"}
    script = HERE / "on_dask.py"
    run(sys.executable, script, "scan", *FILES, env={**environment, **patient}, cwd=tmp_path)
    assert_serial_result(tmp_path / "scan")


def test_mpi(environment, tmp_path, assert_serial_result):
    # This launcher talks through pipes, and the ranks through shared memory or loopback.
    mpiexec = os.path.join(os.path.dirname(sys.executable), "mpiexec.gforker")
    local = {"UCX_TLS": "self,posix", "FI_PROVIDER": "tcp", "FI_TCP_IFACE": "lo"}
    script = sys.executable, "-m", "mpi4py.futures", HERE / "on_mpi.py"
    run(mpiexec, "-n", 3, *script, tmp_path, *FILES, env={**environment, **local})
    assert_serial_result(tmp_path)
