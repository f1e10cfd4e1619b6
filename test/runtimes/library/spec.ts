import * as spec from "pico-argv/spec";

export const more = {
  ...spec.fromStrings(["b:"]),
  json: spec.flag("--json", { env: "JSON", hidden: true }),
  open: spec.option("--open", { bare: true, greedy: true, negatable: true }),
  tags: spec.option("--tag", { multiple: true, delimiter: ",", complete: "file" }),
  others: spec.rest("ARGS", { unknown: true }),
};
export const add = spec.command({ name: "add", fields: more, conflicts: [["open", "json"]] });
export const remote = { ...spec.command({ name: "remote", commands: [add] }) };
export const git = spec.command({ name: "git", commands: [remote], completions: spec.completions });
export const results = [git.parse(), git.analyze([]), spec.outline(git)] as const;
export const {
  problems: [problem],
  items: [item],
} = git.analyze([]);
export const parts = [problem.kind, item.kind === "option" && item.key, spec.outline(git).fields[0]] as const;
export const { analyze, dispatch } = git;
