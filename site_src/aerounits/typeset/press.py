"""Runs typesetting jobs side by side, while the build goes on with the pages.

Each batch has its own process, because Typst keeps a few hundred megabytes of cache until it exits.
"""

import os
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryFile
from threading import Lock

from msgspec import msgpack

from aerounits.faults import Fault, FaultsError, Place, UsageError
from aerounits.typeset.job import Job, Proof

MAX_AT_ONCE = 3
"""Bounds memory. Three books at once also end sooner on two cores than two and then one."""
_TUNING = {
    # glibc would otherwise ask the kernel for memory thousands of times.
    "MALLOC_TOP_PAD_": str(64 << 20),
    # It also keeps what is freed. Huge pages would spare more faults, but cost more in a virtual machine.
    "GLIBC_TUNABLES": f"glibc.malloc.mmap_threshold={32 << 20}",
    # Typst's threads only get in each other's way once the books fill the cores.
    "RAYON_NUM_THREADS": str(max(1, (os.cpu_count() or 1) // MAX_AT_ONCE)),
}
_IMPORT_ROOT = Path(__file__).resolve().parents[2]


class Press:
    """Use it with `contextlib.closing`, so that a build that fails leaves nothing running."""

    def __init__(self, batches: int) -> None:
        self._pool = ThreadPoolExecutor(min(batches, MAX_AT_ONCE))
        self._batches: list[Future[dict[str, Proof]]] = []
        self._processes: list[subprocess.Popen[bytes]] = []
        self._starting = Lock()
        self._is_closed = False

    def submit(self, jobs: dict[str, Job]) -> None:
        """Starts a batch: jobs by the path of their PDF, to be set one after another."""
        self._batches.append(self._pool.submit(self._run, jobs))

    def pdfs(self) -> Iterator[tuple[str, bytes]]:
        """Waits for the PDF of each path, or raises FaultsError with the faults of all of them."""
        proofs = {path: proof for batch in self._batches for path, proof in batch.result().items()}
        faults = [
            Fault(Place(file or path, line), message)
            for path, proof in proofs.items()
            for file, line, message in proof.faults
        ]
        if faults:
            raise FaultsError(faults)
        for path, proof in proofs.items():
            yield path, proof.pdf

    def close(self) -> None:
        with self._starting:
            self._is_closed = True
        for process in self._processes:
            process.kill()
        self._pool.shutdown()

    def _run(self, jobs: dict[str, Job]) -> dict[str, Proof]:
        search_path = os.pathsep.join(filter(None, [str(_IMPORT_ROOT), os.environ.get("PYTHONPATH")]))
        # Files rather than pipes, which this thread could only feed when the busy main one let it run.
        with TemporaryFile() as given, TemporaryFile() as result:
            given.write(msgpack.encode(jobs))
            given.seek(0)
            with self._starting:
                if self._is_closed:
                    return {}
                process = subprocess.Popen(
                    [sys.executable, "-P", "-m", "aerounits.typeset"],
                    stdin=given,
                    stdout=result,
                    stderr=subprocess.PIPE,
                    env=_TUNING | os.environ | {"PYTHONPATH": search_path},
                )
                self._processes.append(process)
            _, complaints = process.communicate()
            result.seek(0)
            answer = result.read()
        if process.returncode:
            last_words = complaints.decode(errors="replace").strip().rpartition("\n")[2]
            cause = last_words or f"its process ended with status {process.returncode}, perhaps out of memory"
            raise UsageError(
                f"cannot typeset {' and '.join(jobs)}: {cause}; --no-pdf builds the site without PDFs"
            )
        return msgpack.decode(answer, type=dict[str, Proof])
