// The named behaviours: all of them in a grid, and each one's own page.

function behavioursView() {
  const shown = matchingBehaviours();
  return [
    heading(
      "Behaviours",
      "Each row is a difference that a program can observe. Platforms with the same letter in a row act alike.",
    ),
    toolbar(
      toggle("differences", "Differences only"),
      shownCount(shown.length, behaviours.size, "behaviour"),
    ),
    shown.length ? firstFew(shown, behaviourGrid) : nothingFound("behaviours"),
  ];
}

function matchingBehaviours() {
  return [...behaviours.values()].filter(
    (item) =>
      matchesQuery(
        item.name,
        item.title,
        item.about,
        item.variants.map((v) => `${v.name} ${v.description}`),
      ) &&
      (!here.differencesOnly || behavesDifferently(item, here.platforms)),
  );
}

// In lower case, so that it is not taken for a mark of evidence.
function variantLetter(index) {
  return h("span.number", String.fromCharCode(97 + index));
}

function behaviourGrid(shown) {
  return platformTable(
    "Behaviour",
    grouped(shown, (item) => capitalised(item.area)),
    behaviourRow,
  );
}

function behaviourRow(behaviour) {
  const rank = hazardRanks.get(behaviour.name);
  const cells = here.platforms.map((name) => {
    const variants = variantsOn(behaviour, name);
    const indexOf = (variant) => behaviour.variants.indexOf(variant);
    const pick = (variant, position) =>
      h(
        `.${tone(indexOf(variant))}`,
        { title: variant.description },
        h("span.line", variantLetter(indexOf(variant)), evidenceMark(variant.platforms[name])),
        h("small", position > 0 && "or ", variant.name.replaceAll("_", " ")),
      );
    return h(`td.${tone(indexOf(variants[0]))}`, variants.map(pick));
  });
  const label = [
    h("a", { href: address("behaviour", behaviour.name) }, behaviour.title),
    rank && h("span.varies", `breaks ports: no. ${rank}`),
    h("span.summary", h("code", behaviour.name)),
  ];
  return h("tr", { "data-name": behaviour.name }, h("th", { scope: "row" }, label), cells);
}

function behaviourView() {
  const behaviour = behaviours.get(here.subject);
  if (!behaviour) return notFound("behaviour");
  const hazard = compat.hazards.find((item) => item.behaviour === behaviour.name);
  return [
    h(
      "p.crumbs",
      h("a", { href: address("behaviours") }, "Behaviours"),
      ` / ${capitalised(behaviour.area)}`,
    ),
    heading(
      behaviour.title,
      h("code", behaviour.name),
      " concerns ",
      joined(behaviour.about.map(nameLink)),
      ".",
    ),
    hazard && h("p.callout", hazard.harm, " ", h("strong", "What to do: "), hazard.advice),
    toolbar(),
    h(".variants", behaviour.variants.map(variantCard)),
    casesSection(behaviour, 2),
  ];
}

function variantCard(variant, index) {
  const levels = onlyOn(variant.platforms, here.platforms);
  return h(
    `.variant.${tone(index)}`,
    h(
      "h2",
      variantLetter(index),
      h("code", variant.name),
      variant.bug && tag("looks like a bug", "bad"),
      !variant.posix && tag("against POSIX", "warn"),
    ),
    h("p", variant.description),
    Object.keys(levels).length
      ? platformChips(levels)
      : h("span.nothing", "none of the chosen platforms"),
  );
}
