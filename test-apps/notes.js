// A notebook on lite: five commands, one of them the default, and fifteen options. It runs on spec unchanged.
// Try: node test-apps/notes.js --help
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import {
  ArgumentsError,
  command,
  count,
  flag,
  free,
  oneOf,
  option,
  range,
  run,
  toggle,
  uint,
} from "pico-argv/spec/lite";

/** An unset variable gives an empty value, as in `--file=$NOTES`. */
const nonEmpty = (text) => {
  if (!text) throw new Error("must not be empty");
  return text;
};

const ids = free("ID", { type: uint, multiple: true, required: true, help: "The number that `list` shows for a note" });

const list = command({
  name: "list",
  about: "Show the notes",
  fields: {
    search: free("TEXT", { help: "Only the notes that hold this text" }),
    tags: option(["-t", "--tag"], {
      multiple: true,
      help: "Only the notes with this tag; repeat it to ask for several",
    }),
    pinned: toggle("--pinned", { help: "Only the pinned notes, or only the others" }),
    sort: option("--sort", { type: oneOf("id", "text"), default: "id", help: "What to put the notes in order by" }),
    reverse: flag(["-r", "--reverse"], { help: "Start with the last" }),
    limit: option(["-n", "--limit"], {
      type: range(uint, 1, 1000),
      default: 20,
      negatable: true,
      hint: "N",
      help: "How many to show at most",
    }),
  },
});

const add = command({
  name: "add",
  about: "Write a note",
  fields: {
    words: free("WORD", { multiple: true, required: true, help: "What it says" }),
    tags: option(["-t", "--tag"], { multiple: true, help: "A tag to find it by" }),
    pinned: flag(["-p", "--pin"], { help: "Mark it as important" }),
  },
});

const edit = command({
  name: "edit",
  about: "Change notes",
  fields: {
    ids,
    text: option(["-m", "--text"], { type: nonEmpty, help: "What they say from now on" }),
    pinned: toggle("--pin", { help: "Mark them as important, or take the mark off" }),
  },
});

const remove = command({
  name: "remove",
  about: "Throw notes away",
  fields: { ids, force: flag("--force", { help: "Remove pinned notes too" }) },
});

const dump = command({
  name: "export",
  about: "Write all notes as JSON\nThe notebook itself is left as it is.",
  fields: {
    output: option(["-o", "--output"], { type: nonEmpty, required: true, hint: "FILE", help: "Where to write them" }),
    indent: option("--indent", {
      type: uint,
      bare: 2,
      hint: "N",
      help: "Spread them over lines, by two spaces unless told",
    }),
  },
});

const notes = command({
  name: "notes",
  version: "1.0.0",
  versionKeys: ["-V", "--version"],
  about: "Keep short notes in one file.",
  footer: "Examples:\n  notes add --tag home Water the plants\n  notes --tag home",
  fields: {
    file: option(["-f", "--file"], { type: nonEmpty, default: "notes.json", help: "Where the notes are kept" }),
    verbose: count(["-v", "--verbose"], { help: "Show tags, and when given twice the name of the file too" }),
  },
  commands: [list, add, edit, remove, dump],
  defaultCommand: "list",
});

const load = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : []);
const save = (file, all, indent) => writeFileSync(file, `${JSON.stringify(all, undefined, indent)}\n`);

const noteWith = (id, all) => {
  const note = all.find((note) => note.id === id);
  if (!note) throw new ArgumentsError("invalid value", { key: "ID", value: `${id}`, cause: "no note has that number" });
  return note;
};

await run(() =>
  notes.dispatch({
    list({ file, verbose, search = "", tags, pinned, sort, reverse, limit }) {
      const shown = load(file)
        .filter((note) => note.text.includes(search) && tags.every((tag) => note.tags.includes(tag)))
        .filter((note) => pinned === undefined || note.pinned === pinned)
        .sort((a, b) => (a[sort] < b[sort] ? -1 : 1) * (reverse ? -1 : 1));
      if (verbose > 1) console.log(`In ${file}:`);
      for (const note of shown.slice(0, limit || undefined)) {
        console.log(
          note.id + (note.pinned ? "*" : ""),
          note.text,
          ...(verbose ? note.tags.map((tag) => `#${tag}`) : []),
        );
      }
    },
    add({ file, words, tags, pinned }) {
      const all = load(file);
      save(file, [...all, { id: (all.at(-1)?.id ?? 0) + 1, text: words.join(" "), tags, pinned }]);
    },
    edit({ file, ids, text, pinned }) {
      const all = load(file);
      for (const note of ids.map((id) => noteWith(id, all))) {
        Object.assign(note, { text: text ?? note.text, pinned: pinned ?? note.pinned });
      }
      save(file, all);
    },
    remove({ file, ids, force }) {
      const all = load(file);
      const gone = ids.map((id) => noteWith(id, all));
      const pinned = gone.find((note) => note.pinned);
      if (pinned && !force)
        throw new ArgumentsError("missing option", { key: "--force", cause: `note ${pinned.id} is pinned` });
      save(
        file,
        all.filter((note) => !gone.includes(note)),
      );
    },
    export: ({ file, output, indent }) => save(output, load(file), indent),
  }),
);
