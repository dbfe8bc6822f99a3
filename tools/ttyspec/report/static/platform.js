// One platform's page.

function platformView() {
  const profile = platforms.get(here.subject);
  if (!profile) return notFound("platform");
  const { name } = profile;
  const fresh = (entry) => !entry.alias_of && entry.support[name].fresh;
  const ofKind = (kind) => [...entries.values()].filter((entry) => entry.kind === kind);
  const against = (other) => {
    const href = address("behaviours", "", { platforms: `${other},${name}`, differences: "1" });
    return h("a", { href }, other);
  };
  const heldToIt = [...runs.values()].filter((run) => run.platform === name);
  return [
    heading([profile.title, tag(name)]),
    factList([
      ["Sources", profile.sources.map((source) => h("p", source))],
      [
        "Runs",
        [
          compat.scoreboard.not_run.includes(name) &&
            h("p", stateTag("not_run"), " on the real system"),
          heldToIt.map((run) => h("p", runLink(run), " ", natureTag(run))),
        ],
      ],
      [
        "A new pty's flags",
        joined(
          [...ofKind("flag"), ...ofKind("choice")]
            .filter((e) => fresh(e) === "on")
            .map((e) => nameLink(e.name)),
          " ",
        ),
      ],
      [
        "Its characters",
        joined(
          ofKind("character")
            .filter(fresh)
            .map((e) => h("span.whole", nameLink(e.name), ` ${fresh(e)}`)),
        ),
      ],
      ["Its speed", `${profile.baud} baud`],
      [
        "Differences from",
        joined([...platforms.keys()].filter((other) => other !== name).map(against)),
      ],
    ]),
    pictures([profile]),
  ];
}
