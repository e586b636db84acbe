import socket
from types import SimpleNamespace

import psutil
import pytest

from enumplus._ui.shell.server import greeting

HERE = "enumplus is at http://localhost:8501  (Ctrl+C stops it)"


@pytest.fixture
def interfaces(monkeypatch):
    def use(down=(), **addresses):
        entries = {
            name: [SimpleNamespace(family=socket.AF_INET, address=address)]
            for name, address in addresses.items()
        }
        states = {name: SimpleNamespace(isup=name not in down) for name in addresses}
        monkeypatch.setattr(psutil, "net_if_addrs", lambda: entries)
        monkeypatch.setattr(psutil, "net_if_stats", lambda: states)

    return use


def test_students_get_each_network_that_is_up_and_never_loopback(interfaces):
    interfaces(["docker0"], lo="127.0.0.1", eth0="169.254.7.7", docker0="10.9.0.1", wl0="10.0.0.5")
    assert greeting("0.0.0.0", 8501, "").splitlines() == [
        HERE,
        "For others on the network wl0: http://10.0.0.5:8501",
        "For others on the network eth0: http://169.254.7.7:8501",
    ]


def test_a_computer_on_no_network_says_so(interfaces):
    interfaces(lo="127.0.0.1")
    here, others = greeting("::", 8501, "").splitlines()
    assert here == HERE
    assert "on no network" in others


def test_the_address_has_the_base_path():
    assert "http://127.0.0.1:9000/maths " in greeting("127.0.0.1", 9000, "maths/")
