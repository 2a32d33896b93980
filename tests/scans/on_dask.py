"""on_dask.py FOLDER FILE...: a scan on a Dask cluster on loopback, which loses a worker midway."""

import os
import signal
import sys

import susydecay
from distributed import Client, LocalCluster


def files_with_a_kill(files, victim):
    for i, file in enumerate(files):
        if i == len(files) // 2:
            os.kill(victim, signal.SIGKILL)
        yield file


if __name__ == "__main__":
    folder, *files = sys.argv[1:]
    no_dashboard = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    settings = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": no_dashboard}
    with LocalCluster(n_workers=2, threads_per_worker=1, **settings) as cluster:
        client = Client(cluster, timeout=300)
        client.wait_for_workers(2)
        victim = min(client.run(os.getpid).values())
        sources = files_with_a_kill(files, victim)
        executor = client.get_executor(pure=False)
        susydecay.scan(sources, folder, executor=executor, workers=4, chunk_size=2)
        client.close()
