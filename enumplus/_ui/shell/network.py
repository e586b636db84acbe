"""The addresses at which other computers can reach this one."""

import ipaddress
import socket

import psutil

EVERY_INTERFACE = ("0.0.0.0", "::")


def addresses(host: str) -> dict[str, str]:
    """Each address that reaches a server listening on `host` from outside, with its interface.

    The interfaces are asked, not the routes: a classroom's own network may have no way out.
    """
    if host not in EVERY_INTERFACE:
        return {} if _is_loopback(host) else {host: ""}
    running = {name for name, status in psutil.net_if_stats().items() if status.isup}
    found = {
        entry.address: name
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if name in running and entry.family == socket.AF_INET and not _is_loopback(entry.address)
    }
    # A self-assigned address is right only where no other was handed out.
    return dict(sorted(found.items(), key=lambda pair: ipaddress.ip_address(pair[0]).is_link_local))


def url(host: str, port: int, base_path: str = "") -> str:
    """The app's address.

    >>> url("::1", 8501, "/maths/")
    'http://[::1]:8501/maths'
    """
    name = f"[{host}]" if ":" in host else host
    return f"http://{name}:{port}/{base_path.strip('/')}".rstrip("/")


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
