// All of the page's state is in its address: #/view/subject?q=...&platforms=...

const MAIN_PLATFORMS = ["linux", "freebsd", "macos"];

/** A phone has room for three columns, and the first three would all be Linux. */
function usualPlatforms() {
  const isPhone = matchMedia("(max-width: 700px)").matches;
  return [...platforms.keys()].filter((name) => !isPhone || MAIN_PLATFORMS.includes(name));
}

function readAddress(hash = location.hash) {
  const [, path, query] = hash.match(/^#?\/?([^?]*)\??(.*)$/s);
  const [view, ...rest] = path.split("/");
  const params = new URLSearchParams(query);
  const asked = (params.get("platforms") ?? "").split(",");
  const chosen = [...platforms.keys()].filter((name) => asked.includes(name));
  return {
    view,
    subject: decoded(rest.join("/")),
    params,
    query: params.get("q") ?? "",
    platforms: chosen.length ? chosen : usualPlatforms(),
    differencesOnly: params.has("differences"),
  };
}

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

let here = readAddress();

/** A view's address. The choice of platforms goes along unless `params` changes it. */
function address(view, subject = "", params = {}) {
  const all = Object.entries({ platforms: here.params.get("platforms"), ...params });
  const query = new URLSearchParams(all.filter(([, value]) => value)).toString();
  const path = subject ? `${view}/${encodeURIComponent(subject)}` : view;
  return `#/${path}${query && "?"}${query.replaceAll("%2C", ",")}`;
}

/** Change this view's settings, without a new step in the history. Null removes one. */
function adjust(changes) {
  const params = { ...Object.fromEntries(here.params), ...changes };
  history.replaceState(null, "", address(here.view, here.subject, params));
  draw();
}
