// The work of throughput.py, done by xterm-pty. Prints each work's best seconds per round as JSON.
const { openpty, Flags } = require("xterm-pty");

const [seconds, samples] = process.argv.slice(2).map(Number);
const LINE = "x".repeat(63) + "\n";
const CHUNK = [...Buffer.from(LINE.repeat(32))];
const KEYS = [...Buffer.from(LINE)].map((byte) => [byte]);

function open(raw) {
  const { master, slave } = openpty();
  const pty = { slave, shown: 0 };
  const ignore = () => ({ dispose() {} });
  master.activate({
    write(bytes, done) {
      pty.shown += bytes.length;
      done();
    },
    onData(listener) {
      pty.type = listener;
      return ignore();
    },
    onBinary: ignore,
    onResize: ignore,
  });
  if (raw) slave.ioctl("TCSETS", { ...slave.ioctl("TCGETS"), iflag: 0, oflag: 0, lflag: 0 });
  else if (!(slave.ioctl("TCGETS").lflag & Flags.ECHO)) throw new Error("echo is off");
  return pty;
}

function expect(pty, read, shown) {
  let got = 0;
  while (pty.slave.readable) got += pty.slave.read(4096).length;
  if (got !== read || pty.shown !== shown) throw new Error(`read ${got}, shown ${pty.shown}`);
  pty.shown = 0;
}

const WORKS = {
  "canonical input with echo": (pty) => {
    pty.type(CHUNK);
    expect(pty, 2048, 2080);
  },
  "raw input": (pty) => {
    pty.type(CHUNK);
    expect(pty, 2048, 0);
  },
  "output with ONLCR": (pty) => {
    pty.slave.write(CHUNK);
    expect(pty, 0, 2080);
  },
  "single keystrokes with echo": (pty) => {
    for (const key of KEYS) pty.type(key);
    expect(pty, 64, 65);
  },
};

const result = {};
for (const [name, round] of Object.entries(WORKS)) {
  const pty = open(name === "raw input");
  const times = [];
  for (let sample = 0; sample < samples; sample++) {
    const start = performance.now();
    let rounds = 0;
    for (; performance.now() - start < seconds * 1000; rounds++) round(pty);
    times.push((performance.now() - start) / 1000 / rounds);
  }
  result[name] = Math.min(...times);
}
console.log(JSON.stringify(result));
