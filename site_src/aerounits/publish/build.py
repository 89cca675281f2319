"""One build: check, render, verify the links, publish."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from aerounits.dataset.text_file import files_under
from aerounits.faults import FaultsError
from aerounits.project import BUNDLED, PAGES, TEMPLATES, Project
from aerounits.publish.call_trial import CallTrial
from aerounits.publish.check import draft_site
from aerounits.publish.links import LinkChecker
from aerounits.publish.notes import note_lines
from aerounits.publish.origins import link_faults, with_lines
from aerounits.publish.output import staged_output
from aerounits.publish.site_files import common_files, edition_files, last_files
from aerounits.publish.workers import available_workers, run_together, side_by_side
from aerounits.render.assets import digest
from aerounits.render.edition import Edition
from aerounits.render.markdown_pages import converted_pages, keep_converted
from aerounits.render.page import File
from aerounits.render.resources import Options
from aerounits.render.site import Site
from aerounits.render.templates import compiled_templates, keep_compiled


@dataclass
class Written:
    """What is known of the files once they are on disk."""

    digests: dict[str, str] = field(default_factory=dict)
    size: int = 0
    links: LinkChecker = field(default_factory=LinkChecker)

    @property
    def pages(self) -> int:
        return sum(path.endswith(".html") for path in self.digests)

    def write(self, folder: Path | None, files: Iterable[File]) -> None:
        """Without a folder, the files are only looked at."""
        made = set()
        for path, content in files:
            if folder and (parent := path.rpartition("/")[0]) not in made:
                (folder / parent).mkdir(parents=True, exist_ok=True)
                made.add(parent)
            if folder:
                (folder / path).write_bytes(content)
            self.links.add(path, content)
            self.digests[path] = digest(content)
            self.size += len(content)

    def include(self, other: "Written") -> None:
        self.digests |= other.digests
        self.size += other.size
        self.links.include(other.links)


def build(
    project: Project, out: Path, options: Options, progress: Callable[[str], None] = lambda _: None
) -> Written:
    with staged_output(out, project.folders) as staging, with_lines():
        progress("Checking the data and the pages")
        site, trial = _draft(project, options)
        for line in note_lines(site):
            progress(line)
        progress(
            f"Rendering {', '.join(site.dataset.language_codes)}{' and the PDFs' if options.pdf else ''}"
        )
        with with_lines(site.sources):
            written = _render(site, trial, staging)
        progress("Verifying links")
        _verify_links(site, written)
    return written


def rehearse(project: Project, pdf: bool = True) -> Site:
    """All of a build but the writing: FaultsError with whatever it would refuse."""
    with with_lines():
        site, trial = _draft(project, Options(pdf=pdf, is_rehearsal=True))
        with with_lines(site.sources):
            written = _render(site, trial, None)
        _verify_links(site, written)
    return site


def _draft(project: Project, options: Options) -> tuple[Site, CallTrial]:
    """Checking takes one core. Another meanwhile does what needs no data."""
    if available_workers() == 1:
        return draft_site(project, options)
    drafted, groundwork = side_by_side(partial(draft_site, project, options), partial(_groundwork, project))
    code, html = groundwork
    keep_compiled(code)
    keep_converted(html)
    return drafted


def _groundwork(project: Project) -> tuple[dict[str, bytes], dict[str, str]]:
    """From the files that will probably be used. A wrong guess only costs time."""
    pages = files_under(BUNDLED / PAGES) | files_under(project.root / PAGES)
    return (
        compiled_templates(project.root / TEMPLATES),
        converted_pages(path for path in pages.values() if path.suffix == ".md"),
    )


def _verify_links(site: Site, written: Written) -> None:
    if faults := link_faults(written.links, site.sources):
        raise FaultsError(faults)


def _render(site: Site, trial: CallTrial, staging: Path | None) -> Written:
    """The languages are shared out among the cores. The last share is the lightest, and takes the rest."""
    cores, languages = available_workers(), len(site.editions)
    # Three languages on two cores end sooner all at once than two and then one.
    count = languages if 1 < cores < languages < 2 * cores else min(cores, languages)
    shares = [
        partial(_render_share, site, trial, staging, site.editions[turn::count], is_last=turn == count - 1)
        for turn in range(count)
    ]
    written = Written()
    for share, assets in run_together(shares):
        written.include(share)
        site.assets.files |= assets
    written.write(staging, site.assets.files.items())
    written.write(staging, last_files(site, dict(written.digests)))
    return written


def _render_share(
    site: Site, trial: CallTrial, staging: Path | None, editions: Sequence[Edition], *, is_last: bool
) -> tuple[Written, dict[str, bytes]]:
    # Here rather than before forking, which would leave the other cores waiting.
    trial.run(editions[0])
    written = Written()
    written.write(staging, edition_files(editions))
    if is_last:
        written.write(staging, common_files(site))
    return written, site.assets.files
