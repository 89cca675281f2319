import re

import pytest

from support import ROOT

NOTICE = "Ce navigateur est trop ancien"
OLD_BROWSERS = {
    "no lookbehind": """{
        const make = (real, given) => {
            if (String(given[0]) === "(?<=a)") throw new SyntaxError();
            return new real(...given);
        };
        RegExp = new Proxy(RegExp, {construct: make, apply: (real, _, given) => make(real, given)});
    }""",
    "no toSorted": "delete Array.prototype.toSorted",
    "no :has()": "CSS.supports = () => false",
}


@pytest.mark.parametrize("lack", OLD_BROWSERS)
def test_in_an_old_browser_each_tool_says_so(browser, dist, lack):
    with browser.new_context() as context:
        context.add_init_script(OLD_BROWSERS[lack])
        page = context.new_page()
        page.goto(f"{dist.as_uri()}/fr/convert.html")
        notices = page.get_by_text(NOTICE).locator("visible=true")
        assert notices.count() == 1
        assert "Safari 16.4, Chrome 111 ou Firefox 121" in notices.inner_text()
        page.locator(".search input").focus()
        assert notices.count() == 2


def test_a_recent_browser_is_told_nothing(visit):
    assert visit("fr/convert.html").get_by_text(NOTICE).count() == 0


def test_what_safari_knows_only_with_a_prefix_has_it():
    styles = "".join(path.read_text("utf-8") for path in (ROOT / "site_src/assets/styles").rglob("*.css"))
    needing = "user-select|text-size-adjust|hyphens|backdrop-filter|box-decoration-break"
    plain = re.findall(rf"(?<= )(?:{needing}):.*;", styles)
    assert plain
    assert sorted(plain) == sorted(re.findall(rf"-webkit-((?:{needing}):.*;)", styles))
