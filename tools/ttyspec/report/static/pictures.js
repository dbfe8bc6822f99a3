// Pictures of struct termios, its flag words and c_cc.

function layoutsView() {
  return [
    heading(
      "Layouts",
      "Where everything lies in ",
      h("code", "struct termios"),
      ". Platforms that agree share a picture. Hatching marks what is stored but ignored; a blank has no public name.",
    ),
    toolbar(),
    pictures(here.platforms.map((name) => platforms.get(name))),
  ];
}

function pictures(profiles) {
  const isWide = (span) => span.names.includes("c_iflag") && span.size === 8;
  const wide = profiles.filter((p) => p.members.some(isWide)).map((p) => p.name);
  const flagWords = Object.keys(profiles[0].words);
  return [
    section(["The bytes of ", h("code", "struct termios")], structPictures(profiles)),
    flagWords.map((word) =>
      section(
        ["The bits of ", h("code", `c_${word}`)],
        wide.length > 0 &&
          h(
            "p.aside.above",
            `On ${wide.join(", ")} the word has 64 bits. Those that are not drawn have no name.`,
          ),
        namePictures(profiles, (p) => p.words[word], "bit"),
      ),
    ),
    section(
      ["The slots of ", h("code", "c_cc")],
      namePictures(profiles, (p) => p.slots, "slot"),
    ),
  ];
}

function extent(spans) {
  return spans.at(-1).start + spans.at(-1).size;
}

/** One figure for each set of platforms that `describe` finds alike. */
function figures(profiles, describe, drawing) {
  return [...grouped(profiles, (profile) => JSON.stringify(describe(profile))).values()].map(
    (alike) => {
      const levels = Object.fromEntries(alike.map((p) => [p.name, p.constant_evidence]));
      const [note, strip] = drawing(alike[0]);
      return h(
        "figure",
        h("figcaption", platformChips(levels), h("small", note)),
        scroller(`Picture for ${alike[0].name}`, strip),
      );
    },
  );
}

function strip(selector, columns, cells) {
  return h(
    `.strip${selector}`,
    { style: { gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` } },
    cells,
  );
}

function structPictures(profiles) {
  const largest = Math.max(...profiles.map((profile) => profile.size));
  const members = [
    ...new Set([...platforms.values()].flatMap((p) => p.members.flatMap((span) => span.names))),
  ];
  const cell = ({ start, size, names: [name] }) =>
    h(
      ".span",
      {
        style: { gridColumn: `${start + 1} / span ${size}` },
        title: `${name ?? "padding"}: ${counted(size, "byte")} at offset ${start}`,
      },
      h(
        name ? `.box.${tone(members.indexOf(name))}` : ".box.unused",
        h(size < 4 ? "span.upright" : "span", name),
      ),
      h("span.ruler", name && start),
    );
  return figures(
    profiles,
    (profile) => [profile.members, profile.byte_order],
    (profile) => [
      `${profile.size} bytes, ${profile.byte_order}-endian`,
      strip(".struct", largest, profile.members.map(cell)),
    ],
  );
}

function namePictures(profiles, spansOf, unit) {
  const columns = Math.max(...profiles.map((profile) => extent(spansOf(profile))));
  const isIgnored = (profile, name) => entries.get(name).support[profile.name].status === "ignored";
  const cell = (profile, { start, size, names }) => {
    const last = start + size - 1;
    // Bits are drawn as a number is written, with the lowest on the right.
    const [column, ends] =
      unit === "bit" ? [columns - last, [last, start]] : [start + 1, [start, last]];
    const kind = !names.length
      ? "unused"
      : names.every((name) => isIgnored(profile, name))
        ? "hatched"
        : "used";
    const links = names.map((name) => {
      const { text, status } = entries.get(name).support[profile.name];
      return h(
        "a",
        { href: address("entry", name), title: `${name} = ${text}, ${words.statuses[status]}` },
        name,
      );
    });
    return h(
      ".span",
      { style: { gridColumn: `${column} / span ${size}` } },
      h(`.box.${kind}`, h(size < 3 ? "span.upright" : "span", links)),
      h(
        "span.ruler",
        (size > 1 ? ends : [start]).map((end) => h("span", end)),
      ),
    );
  };
  return figures(
    profiles,
    (profile) =>
      spansOf(profile).map((span) => [span, span.names.map((name) => isIgnored(profile, name))]),
    (profile) => [
      unit === "slot" ? `NCCS is ${extent(profile.slots)}` : "",
      strip(
        ".named",
        columns,
        spansOf(profile).map((span) => cell(profile, span)),
      ),
    ],
  );
}
