# SPDX-License-Identifier: GPL-2.0
"""Clients of a virtual 20x4, for offline/virtual.sh. The argument names one."""

import errno
import fcntl
import os
import signal
import socket
import struct
import subprocess
import sys
import termios
import threading
import time

DEVICE = "/dev/lcd0"


def screen():
    with open(DEVICE, encoding="utf-8") as lcd:
        return [line.rstrip() for line in lcd]


def error_of(call, *arguments):
    try:
        call(*arguments)
    except OSError as error:
        return error.errno


def server():
    """The process that serves the panel, which is the nearest lcdctl above."""
    pid = os.getppid()
    while True:
        with open(f"/proc/{pid}/status") as file:
            status = dict(line.split(":\t", 1) for line in file if ":\t" in line)
        if status["Name"].strip() == "lcdctl":
            return pid, int(status["VmRSS"].split()[0])
        pid = int(status["PPid"])


def calls():
    fd = os.open(DEVICE, os.O_RDWR)
    assert os.write(fd, b"one\ntwo") == 7
    assert os.read(fd, 2) == b"on"
    os.write(fd, b"\fnew")
    assert os.read(fd, 22) == b"e" + b" " * 17 + b"\ntwo", "a read goes on in the same screen"
    assert os.lseek(fd, 0, os.SEEK_SET) == 0
    assert len(os.read(fd, 4096)) == 84 and os.read(fd, 4096) == b""
    assert os.pread(fd, 3, 0) == b"new"
    os.fsync(fd)

    def size():
        return struct.unpack("4H", fcntl.ioctl(fd, termios.TIOCGWINSZ, bytes(8)))[:2]

    assert size() == (4, 20) and not os.isatty(fd)
    os.write(fd, b"\033[>2;3;0;5w")
    assert size() == (3, 5)
    assert os.write(fd, b"") == 0 and os.write(fd, b"x" * 1_000_000) == 1_000_000
    assert error_of(os.write, os.open(DEVICE, os.O_RDONLY), b"x") == errno.EBADF
    assert error_of(os.read, os.open(DEVICE, os.O_WRONLY), 1) == errno.EBADF


def order():
    files = [os.open(DEVICE, os.O_WRONLY) for _ in range(3)]
    pid, _ = server()
    os.kill(pid, signal.SIGSTOP)
    # The layer leaves writev() alone, as it must the C library's own writes.
    for i, letter in enumerate(b"abcdefghijklmnopqrst"):
        os.writev(files[(2 * i + i // 4) % 3], [bytes([letter])])
    os.kill(pid, signal.SIGCONT)
    assert screen()[0] == "abcdefghijklmnopqrst", screen()


def sharing():
    fd = os.open(DEVICE, os.O_RDWR)
    results = []

    def work(row):
        for count in range(200):
            text = b"%d %3d" % (row, count)
            os.write(fd, b"\033[%dH%s" % (row + 1, text))
            results.append(os.pread(fd, 4096, 0)[21 * row:].startswith(text))

    child = os.fork()
    threads = [threading.Thread(target=work, args=(2 * bool(child) + i,)) for i in range(2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    if not child:
        os._exit(results != [True] * 400)
    assert results == [True] * 400 and os.waitpid(child, 0)[1] == 0


def bullies():
    silent = socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET)
    silent.connect(os.environ["LCDTERM_DEVICE"] + ".panel")
    stalled = os.open(DEVICE, os.O_WRONLY)
    os.write(stalled, b"\033[1;")
    flood = rf"exec >{DEVICE}; printf '\033[>%d;1;1w'; exec yes"
    floods = [subprocess.Popen(["sh", "-c", flood % row]) for row in (3, 4)]
    while screen()[2:] != ["y", "y"]:
        time.sleep(0.01)

    def write_and_check(count):
        for number in range(count):
            with open(DEVICE, "w") as lcd:
                lcd.write(f"\f{number}")
            assert screen()[0] == str(number)

    write_and_check(3)
    _, before_kib = server()
    write_and_check(10)
    for process in floods:
        process.kill()
        process.wait()
    write_and_check(1000)
    assert screen() == ["999", "", "", ""], "the killed clients' windows have gone"
    assert server()[1] < before_kib + 1024, (before_kib, server())


globals()[sys.argv[1]]()
print("passed")
