// The front page.

function overviewView() {
  const own = [...runs.values()].filter((run) => run.own);
  const figure = (view, number, text) =>
    h(
      "a.figure",
      { href: address(view) },
      h("strong", number.toLocaleString("en")),
      number === 1 ? text : `${text}s`,
    );
  return [
    h(
      "header.hero",
      h("h1", "What termios really does"),
      h(
        "p.lead",
        "Linux, FreeBSD and macOS side by side, byte for byte. Every result says how it is known.",
      ),
      h(
        ".figures",
        figure("matrix", entries.size, "name"),
        figure("layouts", platforms.size, "platform"),
        figure("behaviours", behaviours.size, "behaviour"),
        figure("cases", cases.size, "case"),
        figure("scoreboard", runs.size, "run"),
        figure("manuals", compat.manual_errors.length, "manual error"),
      ),
    ),
    own.length > 0 && ownRunsNotice(own),
    compat.hazards.length > 0 &&
      section(
        `The ${compat.hazards.length} differences that most often break a port`,
        h(
          "p.aside",
          "The choice and its order are model-labelled, from the public reports that each links to.",
        ),
        toolbar(),
        compat.hazards.map(hazardCard),
      ),
  ];
}

function ownRunsNotice(own) {
  const sum = (count) => own.reduce((total, run) => total + count(run), 0);
  const tally = {
    passed: sum((run) => run.cases.passed),
    failed: sum((run) => run.faults.length),
    not_run: sum((run) => run.cases.not_run),
  };
  const link = h("a", { href: address("scoreboard") }, "See the scoreboard");
  return h(
    "p.callout",
    `Your ${own.length > 1 ? `${own.length} runs` : "run"}: ${tallyInWords(tally)}. `,
    link,
  );
}

function hazardCard(hazard, index) {
  const link = h("a", { href: address("behaviour", hazard.behaviour) }, hazard.title);
  return h(
    "article.card.hazard",
    h(
      ".story",
      h("h3", h("span.rank", index + 1), link),
      h("p", hazard.harm),
      h("p", h("strong", "What to do: "), hazard.advice),
      h("p.aside", "Reported in ", joined(hazard.links.map(outsideLink))),
    ),
    h(".proof", transcript(cases.get(hazard.case)), h("p.aside", "Case ", caseLink(hazard.case))),
  );
}
