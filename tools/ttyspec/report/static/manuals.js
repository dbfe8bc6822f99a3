// Where the manuals are wrong.

function manualsView() {
  if (here.subject) {
    const erratum = compat.manual_errors.find((item) => item.id === here.subject);
    if (!erratum) return notFound("claim");
    const crumbs = h(
      "p.crumbs",
      h("a", { href: address("manuals") }, "Where the manuals are wrong"),
    );
    return [crumbs, heading(erratum.title), h("article.card", erratumBody(erratum, true))];
  }
  return [
    heading(
      "Where the manuals are wrong",
      "Claims that a real system contradicts, each with the case that shows it. ",
      "The claims are paraphrased, and the reading of each manual is model-labelled.",
    ),
    compat.manual_errors.map(erratumCard),
  ];
}

function matchingErrata() {
  return compat.manual_errors.filter((item) =>
    matchesQuery(item.title, item.about, item.claim, item.finding),
  );
}

function erratumCard(erratum) {
  const title = h("h2", h("a", { href: address("manuals", erratum.id) }, erratum.title));
  return h("article.card", title, erratumBody(erratum, false));
}

function erratumBody(erratum, open) {
  return [
    h(
      ".versus",
      h(
        ".claim",
        h("h3", "The manual"),
        h("p", erratum.claim),
        h("small", erratum.manuals.join("; ")),
      ),
      h(
        ".finding",
        h("h3", "What happens"),
        h("p", erratum.finding),
        h("small", joined(erratum.about.map(nameLink))),
      ),
    ),
    h(
      ".list",
      erratum.witnesses.map((witness) => witnessDetail(witness, open)),
    ),
  ];
}

function witnessDetail({ case: id, platform, run: key }, open) {
  const run = runs.get(key);
  const summary = [
    h("span.grow", cases.get(id).title),
    run ? tag(`measured on ${platform}`, "good") : tag(`not confirmed on ${platform}`, "warn"),
  ];
  const origin = run
    ? [" passed on ", runLink(run), `, ${run.date}.`]
    : " has no stored run as it now stands.";
  return folded(
    summary,
    () => [transcript(cases.get(id), [platform]), h("p.aside", "Case ", caseLink(id), origin)],
    open,
  );
}
