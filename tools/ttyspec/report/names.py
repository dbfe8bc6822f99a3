"""Finding what a user means by a name."""

from ttyspec.errors import UserError, suggestion
from ttyspec.report.behaviours import Divergence
from ttyspec.report.entries import Entry
from ttyspec.report.facts import Facts
from ttyspec.report.transcripts import Transcript
from ttyspec.settings.spellings import c_name, known_words

_LONGEST_SHOWN = 80
_MOST_SUGGESTED = 5


def lookup(name: str, facts: Facts | None = None) -> list[Entry | Divergence | Transcript]:
    """The constants, functions, behaviours and cases of that name, in any letter case.

    There can be several: `ixany` is a flag and a behaviour. stty's words are known too. A name
    that means nothing raises UserError, with suggestions.
    """
    facts = facts or Facts()
    spec = facts.spec
    word = name.strip().casefold().removesuffix("()")
    word = word.removeprefix("constant.").removeprefix("function.")  # the header checks' ids
    entries = [key for key in (*spec.constants, *spec.functions) if key.casefold() == word]
    if not entries and (constant := c_name(word, spec)):
        entries = [constant]
    found: list[Entry | Divergence | Transcript] = [facts.entries[key] for key in entries]
    if (behaviour := word.replace("-", "_")) in spec.behaviours:
        found.append(facts.behaviours[behaviour])
    if word in spec.cases:
        found.append(facts.cases[word])
    if not found:
        raise UserError(
            f"no constant, function, behaviour or case is called '{name[:_LONGEST_SHOWN]}'"
            + _hint(word, facts)
        )
    return found


def _hint(word: str, facts: Facts) -> str:
    spec = facts.spec
    if word in spec.platforms:
        return f"; that is a platform, so try `ttyspec diff {word} OTHER`"
    # Later names win among those that differ only in case, so a C name beats stty's word.
    words = known_words(spec, "flag", "choice", "character")
    known = [*words, *spec.behaviours, *spec.functions, *spec.constants, *spec.cases]
    containing = [name for name in known if len(word) > 2 and word in name.casefold()]
    close = suggestion(word, known)
    if containing and not close:
        return f" (did you mean {' or '.join(containing[:_MOST_SUGGESTED])}?)"
    return close
