# -*- coding: utf-8 -*-
import logging
import sys
import threading

sys.stdout.reconfigure(encoding="utf-8")
logging.basicConfig(stream=sys.stdout, level=logging.INFO, format="%(message)s")


def main():
    read = sys.stdin.buffer.readline
    cases = int(read())
    for _ in range(cases):
        n = int(read())
        items = list(map(int, read().split()))
        target = int(read())
        sums = {0}
        for item in items[:n]:
            for s in list(sums):
                sums.add(s + item)
        sys.stdout.buffer.write("Σ ".encode())
        logging.info("possible" if target in sums else "impossible")


threading.Thread(target=main).start()
