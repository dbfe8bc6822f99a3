"""The account that Linux keeps of bytes on their way from one end of a pty to the other.

Bytes travel in pieces, and a piece is never shared between two buffers while there is allowance
left. One that does not fit in the newest buffer starts another, which is charged at the piece's
length in whole units and holds twice that. The charge is refunded when the other end has taken the
whole buffer and a newer one exists. So the room depends on the lengths of all earlier writes.

Only lengths are kept here. The owner has the bytes, and says how many are `waiting`: not yet taken
by the other end. That is negative if the other end would take so many more at once.
"""

from collections import deque

from ttyspec.engine.rules import Dialect


class Buffers:
    def __init__(self, dialect: Dialect, behaviour: str) -> None:
        self.chunk = dialect.figure(behaviour, "chunk")  # a write is cut into these first
        self.longest_piece = dialect.figure(behaviour, "piece")
        self.unit = dialect.figure(behaviour, "unit")
        self.balance = dialect.figure(behaviour, "allowance")  # the last charge can overdraw it
        self.left = 0  # room in the newest buffer
        self._charge = 0  # for the newest buffer
        self._older: deque[tuple[int, int]] = deque()  # the length and charge of each
        self._older_length = 0
        self._spares = 0  # emptied buffers of one unit, which even an overdrawn account may reuse

    # ---- Sending

    def add(self, count: int, waiting: int) -> int:
        """Place up to a chunk of bytes that are sent together, and return how many found room."""
        rest = count
        while rest > self.left:
            piece = min(rest, self.longest_piece)
            if piece > self.left and not self._start(piece, waiting + count - rest):
                if not self.left:
                    return count - rest
                piece = self.left
            self.left -= piece
            rest -= piece
        self.left -= rest
        return count

    def _start(self, piece: int, waiting: int) -> bool:
        charge = piece + -piece % self.unit
        if charge == self.unit and self._spares:
            self._spares -= 1
        elif self.balance < 0:
            return False
        if waiting > 0:
            length = 2 * self._charge - self.left
            self._older.append((length, self._charge))
            self._older_length += length
        else:
            self.balance += self._charge
            self._spares += self._charge == self.unit
        self.balance -= charge
        self._charge, self.left = charge, 2 * charge
        return True

    def pass_on(self, count: int) -> None:
        """Place a write that the other end takes at once."""
        while count > self.chunk:
            count -= self.add(self.chunk, -count)
        self.add(count, -count)

    def renews_freely(self) -> bool:
        """Whether replacing an emptied newest buffer by one of one unit would only reset `left`."""
        return self._charge == self.unit and self._spares > 0

    # ---- Taking

    def oldest_part(self, waiting: int) -> int:
        """How many of the waiting bytes are in the oldest buffer."""
        if not self._older:
            return waiting
        return waiting - (self._older_length - self._older[0][0] + 2 * self._charge - self.left)

    def refund(self, waiting: int) -> None:
        """Bytes have been taken or discarded, and this many remain."""
        while self._older and self.oldest_part(waiting) <= 0:
            length, charge = self._older.popleft()
            self._older_length -= length
            self.balance += charge
            self._spares += charge == self.unit
