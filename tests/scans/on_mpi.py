"""mpiexec -n 3 python -m mpi4py.futures on_mpi.py FOLDER FILE..."""

import sys

import susydecay
from mpi4py.futures import MPIPoolExecutor

if __name__ == "__main__":
    folder, *files = sys.argv[1:]
    with MPIPoolExecutor() as executor:
        assert executor.num_workers == 2
        susydecay.scan(files, folder, executor=executor, chunk_size=2)
