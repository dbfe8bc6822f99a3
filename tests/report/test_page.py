"""index.html in headless Chromium, from a file path."""

import os
import shutil

import pytest

from ttyspec.report import compare, diff, write_report
from ttyspec.results import write_results

FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
)
ENTER, TAB = "\ue007", "\ue004"
VIEWS = (
    *("", "matrix", "entry/tcsetattr", "entry/ECHO", "behaviours", "behaviour/word_erase"),
    *("layouts", "platform/macos", "cases", "case/werase.stops-at-punctuation", "scoreboard"),
    *("run/new", "compare", "manuals", "manuals/onlret", "search?q=erase"),
)


class Page:
    def __init__(self, driver, url):
        self.driver, self.url, self.js = driver, url, driver.execute_script

    def open(self, view):
        """As a click on a link does. The listener is added last, so it runs after the page's."""
        self.driver.execute_async_script(
            "const [hash, done] = arguments; history.replaceState(null, '', '#/leaving');"
            "addEventListener('hashchange', () => done(), {once: true}); location.hash = hash;",
            f"#/{view}",
        )

    def find(self, selector):
        return self.driver.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)"
        return self.js(script, selector)

    def names(self):
        return self.js(
            "return [...document.querySelectorAll('tr[data-name]')].map(e => e.dataset.name)"
        )

    def press(self, *keys):
        self.driver.switch_to.active_element.send_keys(*keys)

    def wait_for_heading(self, text):
        wait = pytest.importorskip("selenium.webdriver.support.wait").WebDriverWait
        wait(self.driver, 10, 0.02).until(lambda _: self.texts("h1")[0].startswith(text))

    def emulate(self, width=1360, scheme="light"):
        size = {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False}
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})


@pytest.fixture(scope="module")
def old_and_new(make_run):
    old = {"a.broken": "pass", "a.mended": "fail", "a.gone": "pass", "a.bad": "xfail"}
    new = {"a.broken": "fail", "a.mended": "pass", "a.added": "error", "a.bad": "fail"}
    return make_run(old, label="Old"), make_run(new, label="New")


@pytest.fixture(scope="module")
def browser(tmp_path_factory, real, old_and_new, hostile_run):
    webdriver = pytest.importorskip("selenium.webdriver")
    names = ("chromium", "chromium-browser", "google-chrome")
    chromium, chromedriver = (
        next(filter(None, map(shutil.which, names)), None),
        shutil.which("chromedriver"),
    )
    if not chromium or not chromedriver:
        pytest.skip("needs chromium and chromedriver")
    folder = tmp_path_factory.mktemp("page")
    files = [folder / f"{name}.json" for name in ("old", "new", "hostile")]
    for file, run in zip(files, (*old_and_new, hostile_run), strict=True):
        write_results(file, run)
    url = write_report(folder / "site", files, real).as_uri()
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0  # it will not start as root otherwise
    for flag in (*FLAGS, *["--no-sandbox"] * is_root):
        options.add_argument(flag)
    with webdriver.Chrome(options, webdriver.ChromeService(chromedriver)) as driver:
        driver.get(url)
        yield Page(driver, url)


@pytest.fixture
def page(browser):
    browser.emulate()
    yield browser
    assert browser.driver.get_log("browser") == []  # no error, and nothing refused by the policy


def test_the_front_page_leads_with_ten_hazards_side_by_side(page):
    page.open("")
    assert len(page.texts(".hazard")) == len(page.texts(".hazard:has(.differs)")) == 10
    assert "model-labelled" in page.texts("main")[0]
    assert page.js("return performance.getEntriesByType('resource').length") == 0


def test_search_filters_at_each_key_and_knows_stty(page, real):
    page.open("matrix")
    assert page.names() == list(real.entries)
    page.find("#search").send_keys("-CrtErase")
    assert page.names() == ["ECHOE"]
    assert page.texts("#announcement") == [f"1 of {len(real.entries)} names"]
    page.press("zz")
    assert page.texts(".empty")[0].startswith("No names match")


def test_a_long_list_of_results_is_cut_until_asked_for(page):
    page.open("matrix?q=tio")
    first = page.names()
    href = page.find(".more a").get_attribute("href")
    page.open(href.partition("#/")[2])
    assert len(page.names()) > len(first) == 30
    assert page.names()[:30] == first


def test_search_from_anywhere_by_keyboard_alone(page):
    page.open("layouts")
    page.press("/")
    page.press("werase")
    assert {"VWERASE", "word_erase"} <= set(page.names())
    page.press(ENTER)
    page.wait_for_heading("VWERASE")
    page.driver.back()
    page.wait_for_heading("Search")
    assert page.find("#search").get_property("value") == "werase"


def test_switches_and_platforms_are_in_the_link(page):
    page.open("matrix")
    page.find("#main-three").click()
    page.find("#platform-freebsd").click()
    page.find("#switch-differences").click()
    assert page.texts("thead th") == ["Name", "linux", "macos"]
    with_values = page.names()
    assert {"IUCLC", "ICANON"} <= set(with_values)
    assert "ECHO" not in with_values
    page.find("#switch-status").click()
    by_status = page.names()
    assert "IUCLC" in by_status
    assert "ICANON" not in by_status
    link = page.driver.current_url
    page.driver.get("about:blank")
    page.driver.get(link)
    assert page.names() == by_status
    assert page.find("#switch-status").is_selected()
    assert page.find("tr[data-name] a").get_attribute("href").endswith("?platforms=linux,macos")


def test_behaviours_that_differ_are_those_of_ttyspec_diff(page, real):
    page.open("behaviours?platforms=freebsd,macos&differences=1")
    assert set(page.names()) == {item.name for item in diff("freebsd", "macos", real).behaviours}


def test_the_keyboard_works_switches_and_keeps_its_place(page):
    page.open("cases?platforms=linux,macos")
    page.find("#switch-differences").send_keys(" ")
    assert page.driver.current_url.endswith("differences=1")
    page.press(TAB)
    assert page.js("return document.activeElement.id") == "switch-posix"
    page.find("summary").send_keys(ENTER)
    page.driver.implicitly_wait(5)
    assert page.find("details[open] .transcript").is_displayed()
    page.driver.implicitly_wait(0)
    page.find("#skip").send_keys(ENTER)
    assert page.js("return document.activeElement.id") == "main"


def test_a_cell_has_status_evidence_and_value(page, real):
    page.open("matrix?q=imaxbel&platforms=linux")
    level = real.entries["IMAXBEL"].support["linux"].evidence
    assert page.texts("tr[data-name=IMAXBEL] td") == [f"◐ ignored{level[0].upper()}0x2000"]


def test_control_bytes_are_visible_and_colour_is_not_the_only_signal(page):
    page.open("case/werase.stops-at-punctuation")
    assert page.texts(".transcript .control")[:2] == ["^W", "NL"]
    assert page.texts(".differs") == ["1cd a/b.NL", "2cd NL"]
    page.open("behaviours?q=word_erase&platforms=linux,freebsd,macos")
    cells = "[...document.querySelectorAll('tr[data-name=word_erase] td')]"
    linux, freebsd, macos = page.js(f"return {cells}.map(e => getComputedStyle(e).backgroundColor)")
    assert linux != freebsd == macos
    assert page.texts("tr[data-name=word_erase] .number") == ["a", "b", "b"]


def test_bits_are_drawn_where_they_lie(page):
    page.open("platform/linux")

    def box(name):
        script = "return arguments[0].closest('.span').getBoundingClientRect().toJSON()"
        return page.js(script, page.find(f".box a[href$='/{name}']"))

    lowest, echo, size = box("ISIG"), box("ECHO"), box("CSIZE")
    assert lowest["x"] - echo["x"] == pytest.approx(3 * lowest["width"], abs=1)
    assert size["width"] == pytest.approx(2 * lowest["width"], abs=1)
    assert "IMAXBEL" in page.texts(".hatched a")


def test_the_scoreboard_leads_with_own_runs_and_goes_down_to_bytes(page):
    page.open("scoreboard")
    assert page.texts(".run h3")[:2] == ["Old (old)", "New (new)"]
    assert "macOS○ not run" in page.texts("#not-run .row")
    page.find("[data-run=new] a").click()
    page.wait_for_heading("New")
    assert page.texts(".verdict")[:2] == ["aNL", "b^D"]


def test_the_page_compares_runs_as_the_terminal_does(page, old_and_new):
    page.open("compare")
    assert page.texts(".count") == ["1 regression, 1 fix"]
    expected = {kind: len(found) for kind, found in vars(compare(*old_and_new)).items() if found}
    assert page.js("return [...main.querySelectorAll('section')].map(e => e.id)") == [*expected]
    assert page.texts("#regressions summary .grow") == ["Title of a.broken"]
    page.find("#choice-old option[value=new]").click()
    page.find("#choice-new option[value=old]").click()
    assert page.texts("#regressions summary .grow") == ["Title of a.mended"]


@pytest.mark.parametrize(
    "view",
    [
        *("scoreboard", "run/hostile", "compare?old=old&new=hostile", "case/echo.eof"),
        "search?q=<img src=x onerror=window.attacked=1>",
    ],
)
def test_hostile_text_stays_text(page, view):
    page.open(view)
    shown = page.js("return main.textContent + searchBox.value")
    assert "<img src=x onerror=window.attacked=1>" in shown
    assert not {"\x1b", "\x9b", "\u202e"} & set(shown)
    assert page.js("return [window.attacked, document.images.length]") == [None, 0]
    assert page.js("return document.scripts.length") == 3


@pytest.mark.parametrize("view", ["nowhere", "entry/constructor", "run/__proto__", "case/%E0%A4%A"])
def test_an_unknown_address_is_not_found(page, view):
    page.open(view)
    assert page.texts("h1") == ["Not found"]


def test_every_link_leads_to_a_view_that_draws(page):
    visited, broken = page.js(
        """
        const queue = new Set(["#/"]), broken = [], plain = (hash) => hash.split("?")[0];
        for (const hash of queue) {
          here = readAddress(hash);
          const drawn = h("div", VIEWS.get(here.view)[0]());
          if (/^Not found|undefined|NaN|\\[object/.test(drawn.querySelector("h1").textContent)
              || /\\[object \\w+\\]|NaN/.test(drawn.textContent)) broken.push(hash);
          for (const link of drawn.querySelectorAll("a[href^='#']")) queue.add(plain(link.hash));
        }
        return [queue.size, broken];
        """
    )
    assert broken == []
    assert visited > 500


def test_no_view_is_wider_than_a_phone(page):
    page.emulate(width=360)
    page.open("matrix?q=echo")
    assert page.texts("thead th") == ["Name", "linux", "freebsd", "macos"]
    for view in (*VIEWS, "run/hostile", "compare?new=hostile"):
        page.open(view)
        assert page.texts("h1") != ["Not found"], view
        root = "document.documentElement"
        assert page.js(f"return {root}.scrollWidth - {root}.clientWidth") == 0, view


@pytest.mark.parametrize(("width", "overflow"), [(1900, "clip"), (800, "auto")])
def test_a_table_that_does_not_fit_can_be_scrolled(page, width, overflow):
    page.emulate(width=width)
    page.open("matrix?q=echo")
    assert page.find(".scroller").value_of_css_property("overflow-x") == overflow


def test_the_theme_follows_the_system_and_the_button(page):
    def is_dark():
        return page.js(
            "return getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0] < 99"
        )

    for scheme in ("dark", "light"):
        page.emulate(scheme=scheme)
        page.driver.refresh()
        assert is_dark() == (scheme == "dark")
    page.find("#theme").click()
    assert is_dark()
