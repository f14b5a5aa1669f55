// Starts the page: the visitor's own session, or the one that a link carries.

import { coloured } from "./colour";
import { Console } from "./console";
import { Desk } from "./desk";
import { button, find, make } from "./dom";
import { Engine, failedEntry } from "./engine";
import { type Shared, hasLink, makeLink, readLink } from "./link";
import { type Entry, noteEntry } from "./protocol";
import { Work } from "./storage";
import { drawTour } from "./tour";

const card = find("card", HTMLElement);

async function start(): Promise<void> {
  // Notes that come before there is a console to show them.
  const early: Entry[] = [];
  let show = (entry: Entry) => void early.push(entry);
  const warn = (why: string) => {
    show(noteEntry(why));
  };
  const shared = hasLink() ? await readLink() : null;
  if (hasLink() && !shared) warn("this link is damaged or cut short, so here is your own session");
  const work = shared ? new Work(shared.files) : await Work.own(warn);
  const engine = new Engine(
    location.href,
    Object.assign(work, {
      show: (entry: Entry) => {
        show(entry);
      },
    }),
  );
  const dojo = new Console(engine, work);
  show = (entry) => {
    dojo.show(entry);
  };
  early.forEach(show);
  const tour = () => {
    showPane("console");
    drawTour(card, (input) => void dojo.submit(input));
  };
  find("tour", HTMLElement).addEventListener("click", tour);
  find("share", HTMLElement).addEventListener("click", () => void share(work));
  if (shared) {
    offerShared(shared, () => new Desk(engine, work), dojo);
  } else {
    new Desk(engine, work);
    if (!work.isStored) offerTour(tour);
    else if (work.saved !== null)
      warn("your session is back; :vars lists its bindings, and :reset drops them");
  }
  dojo.prompt.focus();
  await engine.ask("abandon", null).then(
    (state) => {
      dojo.prompt.show(state);
    },
    (error: unknown) => {
      show(failedEntry("", null, error));
    },
  );
}

function offerTour(tour: () => void): void {
  card.replaceChildren(
    make("h2", "", "Welcome"),
    make(
      "p",
      "",
      "This is Urbit's Dojo, running in your browser with no ship. Type some Hoon, such as ",
      make("code", "", "(add 2 2)"),
      ", or ",
      make("code", "", ":help"),
      ".",
    ),
    make(
      "div",
      "actions",
      button("Take the tour", tour, "primary"),
      button("Not now", () => (card.hidden = true)),
    ),
  );
  card.hidden = false;
}

/** Building a file runs it, so the desk too waits for the visitor's word. */
function offerShared({ inputs, files }: Shared, openDesk: () => void, dojo: Console): void {
  const run = () => {
    card.hidden = true;
    find("desk", HTMLElement).inert = false;
    openDesk();
    void dojo.submit(...inputs);
    dojo.prompt.focus();
  };
  const file = ([name, text]: [string, string]) =>
    make("details", "", make("summary", "", name), make("pre", "", coloured(text)));
  card.replaceChildren(
    make("h2", "", "Someone shared a session"),
    make("p", "", "Nothing has run yet. These are its inputs and its files."),
    make("pre", "shared-inputs", coloured(inputs.join("\n"))),
    make("div", "", ...Object.entries(files).map(file)),
    make("div", "actions", button("Run it", run, "primary")),
  );
  find("desk", HTMLElement).inert = true;
  card.hidden = find("guest", HTMLElement).hidden = false;
}

async function share(work: Work): Promise<void> {
  const field = find("link", HTMLInputElement);
  field.value = await makeLink(work);
  find("copy", HTMLElement).onclick = () => void navigator.clipboard.writeText(field.value);
  find("copy", HTMLElement).hidden = !("clipboard" in navigator);
  find("share-dialog", HTMLDialogElement).showModal();
  field.select();
}

/** A narrow screen has room for one pane. */
function showPane(pane: "console" | "desk"): void {
  document.body.dataset.pane = pane;
  find("switch", HTMLElement).textContent = pane === "desk" ? "Prompt" : "Desk";
}

find("switch", HTMLElement).addEventListener("click", () => {
  showPane(document.body.dataset.pane === "desk" ? "console" : "desk");
});
addEventListener("hashchange", () => {
  location.reload();
});
void start();
