"""An agent that misbehaves when asked to. Its one argument names the console to imitate."""

import os
import signal
import sys
import time

ending = "\r\r\n" if sys.argv[1] == "serial" else "\n"
if sys.argv[1] == "serial":
    os.write(1, b"Booting\xff\xfe...\r\n@1 ok not yet\r\n\x1b[0m\x00login: ")
print("ttyspec-agent 1", end=ending, flush=True)

for line in sys.stdin:
    serial, op, *arguments = line.split()
    if sys.argv[1] == "serial":
        print(line.strip(), end=ending)
    if op == "die":
        os._exit(3)
    if op == "crash":
        os.kill(os.getpid(), signal.SIGKILL)
    if op == "freeze":
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
        time.sleep(600)
    if op == "babble":
        print("\x1b[31mpanic", end=ending)
    if op == "restart":
        print("ttyspec-agent 1", end=ending, flush=True)
    elif op != "hang":
        print(f"@{serial} ok", os.getpid(), *arguments, end=ending, flush=True)
