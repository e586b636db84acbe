"""Writing a site as one zip, or into a folder."""

import io
import zipfile
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TypeAlias

from enumplus._errors import InputError
from enumplus._files import replacing

Files: TypeAlias = dict[str, bytes]

_OUR_MANIFEST = b'<manifest identifier="enumplus-course'


def zipped(files: Files) -> bytes:
    """A zip without dates, so that the same files give the same bytes."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16  # a web server must be able to read it
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return out.getvalue()


def write_folder(folder: Path, files: Files) -> None:
    """Replace an earlier course's files once all are written, and leave every other file alone."""
    is_new = not folder.exists()
    taken = [name for name in files if (folder / name).exists()]
    if taken and not _holds_a_course(folder):
        raise InputError(f"{folder / taken[0]} would be lost. Give the course a folder of its own.")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder {folder}: {error.strerror}.") from None
    try:
        with ExitStack() as stack:
            for name, data in files.items():
                stream = stack.enter_context(replacing(folder / name))
                stream.write(data)
                stream.flush()
    except BaseException:
        if is_new:
            with suppress(OSError):
                folder.rmdir()
        raise


def _holds_a_course(folder: Path) -> bool:
    with suppress(OSError):
        return _OUR_MANIFEST in (folder / "imsmanifest.xml").read_bytes()
    return False
