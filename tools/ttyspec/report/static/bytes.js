// Results as cases and result files write them, such as "a\x04" * 3, with control bytes visible.

const ESCAPED_BYTES = { n: 10, r: 13, t: 9, '"': 34, "\\": 92 };
const BYTE_NAMES = {
  0: "NUL",
  7: "BEL",
  8: "BS",
  9: "TAB",
  10: "NL",
  13: "CR",
  27: "ESC",
  127: "DEL",
};

function showValue(text) {
  if (text === "anything") return h("span.nothing", "not checked");
  if (text === "[]") return h("span.nothing", "none");
  // Splitting on the quoted strings leaves them at the odd positions.
  const parts = text.split(/"((?:[^"\\]|\\.)*)"/);
  return h(
    "code.value",
    parts.map((part, index) => (index % 2 ? showBytes(part) : showPlain(part))),
  );
}

function showPlain(text) {
  const spelled = text.replace(
    /^ \* (\d+)/,
    (_, times) => ` × ${Number(times).toLocaleString("en")}`,
  );
  const isErrno = /^E[A-Z]{2,}$/.test(text) && !entries.has(text);
  return spelled && h(isErrno ? "span.errno" : "span", spelled);
}

function showBytes(escaped) {
  if (!escaped) return h("span.nothing", "no bytes");
  const pieces = escaped.match(/\\x[0-9a-f]{2}|\\[nrt"\\]| |[^\\ ]+|\\/g);
  return h("span.bytes", pieces.map(showPiece));
}

function showPiece(piece) {
  if (piece === " ") return h("span.space", " ");
  if (piece[0] !== "\\" || piece.length === 1) return piece;
  const byte = ESCAPED_BYTES[piece[1]] ?? parseInt(piece.slice(2), 16);
  if (byte >= 32 && byte < 127) return String.fromCharCode(byte);
  const hex = `0x${byte.toString(16).padStart(2, "0")}`;
  const caret = byte < 128 && `^${String.fromCharCode(byte ^ 64)}`;
  const title = caret ? `the byte ${hex}, ${caret}` : `the byte ${hex}`;
  return h("span.control", { title }, BYTE_NAMES[byte] ?? (caret || hex));
}
