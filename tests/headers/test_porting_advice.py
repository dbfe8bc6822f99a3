from ttyspec.model import load


def test_every_name_that_fails_somewhere_says_what_to_use_instead():
    spec = load()
    assert [
        name
        for name, entry in {**spec.constants, **spec.functions}.items()
        if not entry.instead and any(p.status(name) != "works" for p in spec.platforms.values())
    ] == []
